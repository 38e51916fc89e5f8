package org.shopwright.importers.draft;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.importers.draft.ShopDraft.DraftClause;
import org.shopwright.importers.draft.ShopDraft.DraftJob;
import org.shopwright.importers.draft.ShopDraft.DraftMachine;
import org.shopwright.importers.draft.ShopDraft.DraftOption;
import org.shopwright.importers.draft.ShopDraft.DraftResource;
import org.shopwright.importers.draft.ShopDraft.DraftStep;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.language.text.Names;
import org.shopwright.report.TimeFormat;

/** Writes a draft as {@code .shop} text, a step a line. Aligning it is the formatter's work. */
public final class DraftWriter {
  private static final int MACHINE_LINE_WIDTH = 88;
  private static final int NAMES_A_LINE = 8;

  private final StringBuilder text = new StringBuilder();
  private final OriginMap origins;
  private final Map<String, String> quoted = new HashMap<>();
  private final Map<List<String>, String> routings = new HashMap<>();
  private final TimeFormat times;

  /** Writes the draft. */
  public DraftWriter(ShopDraft draft, DeclaredShop declared, String sheet) {
    origins = new OriginMap(sheet);
    times = draft.times();
    header(draft, times.isDated() && !declared.times().isDated());
    machines(draft.machines().stream().filter(it -> !declared.hasStation(it.name())).toList());
    resources(draft.resources().stream().filter(it -> !declared.hasResource(it.name())).toList());
    draft.jobs().forEach(this::job);
  }

  /** The text. */
  public String text() {
    return text.toString();
  }

  /** Where its parts come from. */
  public OriginMap origins() {
    return origins;
  }

  private void header(ShopDraft draft, boolean hasStart) {
    boolean revisits = draft.jobs().stream().anyMatch(DraftJob::revisits);
    if (hasStart || revisits) {
      text.append("shop {\n")
          .append(hasStart ? "    start " + times.moment(0) + "\n" : "")
          .append(revisits ? "    allow reentry\n" : "")
          .append("}\n\n");
    }
  }

  private void machines(List<DraftMachine> machines) {
    int lineStart = text.length();
    for (DraftMachine machine : machines) {
      String name = quote(machine.name());
      if (text.length() > lineStart
          && text.length() - lineStart + name.length() > MACHINE_LINE_WIDTH) {
        lineStart = text.append('\n').length();
      }
      text.append(text.length() == lineStart ? "machines " : ", ");
      append(name, machine.place());
    }
    text.append('\n');
  }

  /** Neighbours of one kind without clauses share a line. */
  private void resources(List<DraftResource> resources) {
    int next = 0;
    while (next < resources.size()) {
      DraftResource first = resources.get(next);
      List<DraftResource> line =
          first.clauses().isEmpty()
              ? resources.stream()
                  .skip(next)
                  .takeWhile(it -> it.keyword().equals(first.keyword()) && it.clauses().isEmpty())
                  .limit(NAMES_A_LINE)
                  .toList()
              : List.of(first);
      String joint = first.keyword() + (line.size() > 1 ? "s " : " ");
      for (DraftResource resource : line) {
        append(joint + quote(resource.name()) + resource.clauses(), resource.place());
        joint = ", ";
      }
      text.append('\n');
      next += line.size();
    }
  }

  private static String with(String needs) {
    return needs.isEmpty() ? "" : " with " + needs;
  }

  private void job(DraftJob job) {
    String routing = job.quantity() > 0 ? routing(job) : "";
    append("\njob " + Names.quote(job.name()), job.place());
    if (job.quantity() > 0) {
      text.append(" makes ").append(job.quantity()).append(" of ").append(routing);
    }
    for (DraftClause clause : job.clauses()) {
      append(" " + clause.text(), clause.place());
    }
    if (job.quantity() == 0) {
      steps(job);
    }
    text.append('\n');
  }

  /** Only a routing can have a quantity. Jobs with the same steps share one. */
  private String routing(DraftJob job) {
    List<String> key = job.steps().stream().map(this::step).toList();
    String name = routings.get(key);
    if (name == null) {
      name = "Routing" + (routings.size() + 1);
      routings.put(key, name);
      append("\nrouting " + name, job.place());
      steps(job);
      text.append('\n');
    }
    return name;
  }

  private void steps(DraftJob job) {
    text.append(" {\n");
    for (DraftStep step : job.steps()) {
      append("    " + step(step) + "\n", step.place());
    }
    text.append('}');
  }

  private String step(DraftStep step) {
    StringBuilder line = new StringBuilder(step.name().isEmpty() ? "" : quote(step.name()) + " ");
    String joint = "on ";
    for (DraftOption option : step.options()) {
      line.append(joint)
          .append(quote(option.machine()))
          .append(with(option.with()))
          .append(" for ")
          .append(time(option));
      joint = " or ";
    }
    line.append(with(step.with()));
    if (!step.family().isEmpty()) {
      line.append(" family ").append(quote(step.family()));
    }
    return line.toString();
  }

  private String time(DraftOption option) {
    Long perPiece = option.perPiece();
    if (perPiece == null) {
      return times.duration(option.fixed());
    }
    String each = times.duration(perPiece) + " each";
    return option.fixed() == 0 ? each : times.duration(option.fixed()) + " + " + each;
  }

  private String quote(String name) {
    return quoted.computeIfAbsent(name, Names::quote);
  }

  private void append(String part, CellPosition place) {
    origins.mark(text.length(), place);
    text.append(part);
  }
}
