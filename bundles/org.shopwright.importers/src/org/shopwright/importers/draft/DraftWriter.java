package org.shopwright.importers.draft;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shopwright.importers.draft.ShopDraft.DraftClause;
import org.shopwright.importers.draft.ShopDraft.DraftJob;
import org.shopwright.importers.draft.ShopDraft.DraftMachine;
import org.shopwright.importers.draft.ShopDraft.DraftOption;
import org.shopwright.importers.draft.ShopDraft.DraftPace;
import org.shopwright.importers.draft.ShopDraft.DraftResource;
import org.shopwright.importers.draft.ShopDraft.DraftStep;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.language.text.Names;
import org.shopwright.report.TimeFormat;

/** Writes a draft as {@code .shop} text, a step a line. Aligning it is the formatter's work. */
public final class DraftWriter {
  private static final int MACHINE_LINE_WIDTH = 88;
  private static final int NAMES_A_LINE = 8;
  private static final Set<String> IN_LISTS = Set.of("machine", "operator", "tool");

  private final List<StringBuilder> texts = new ArrayList<>();
  private final List<OriginMap> origins = new ArrayList<>();
  private final Map<String, String> quoted = new HashMap<>();
  private final Map<List<String>, String> routings = new HashMap<>();
  private final Set<String> routingNames;
  private final TimeFormat times;
  private int generated;
  private int file;

  /**
   * Writes the draft.
   *
   * @param files the number of texts; if several, each declaration goes into that of its file
   */
  public DraftWriter(ShopDraft draft, DeclaredShop declared, int files) {
    for (int index = 0; index < files; index++) {
      texts.add(new StringBuilder());
      origins.add(new OriginMap());
    }
    times = draft.times();
    routingNames = new HashSet<>(declared.routings());
    Stream.concat(draft.routings().stream(), draft.jobs().stream())
        .forEach(job -> routingNames.add(job.routing()));
    header(draft, times.isDated() && !declared.times().isDated());
    Map<Boolean, List<DraftResource>> calendars =
        draft.resources().stream()
            .collect(Collectors.partitioningBy(it -> "calendar".equals(it.keyword())));
    resources(calendars.getOrDefault(true, List.of()));
    Map<List<Object>, List<DraftMachine>> alike =
        draft.machines().stream()
            .collect(
                Collectors.groupingBy(
                    it -> List.of(it.clauses(), fileOf(it.place())),
                    LinkedHashMap::new,
                    Collectors.toList()));
    alike.values().forEach(this::machines);
    resources(calendars.getOrDefault(false, List.of()));
    draft.routings().forEach(this::routing);
    draft.jobs().forEach(this::job);
    draft.facts().stream()
        .collect(
            Collectors.groupingBy(
                it -> fileOf(it.place()), LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(this::progress);
  }

  public String text(int index) {
    return texts.get(index).toString();
  }

  /** Where the parts of a text come from. */
  public OriginMap origins(int index) {
    return origins.get(index);
  }

  private int fileOf(CellPosition place) {
    return texts.size() > 1 ? place.fileOr(0) : 0;
  }

  private StringBuilder text() {
    return texts.get(file);
  }

  private void header(ShopDraft draft, boolean hasStart) {
    boolean revisits =
        Stream.concat(draft.routings().stream(), draft.jobs().stream())
            .anyMatch(DraftJob::revisits);
    if (hasStart || revisits || !draft.now().isEmpty()) {
      text()
          .append("shop {\n")
          .append(hasStart ? "    start " + times.moment(0) + "\n" : "")
          .append(draft.now().isEmpty() ? "" : "    now " + draft.now() + "\n")
          .append(revisits ? "    allow reentry\n" : "")
          .append("}\n\n");
    }
  }

  /** Machines with the same clauses. Without any, a long list is broken into several. */
  private void machines(List<DraftMachine> machines) {
    file = fileOf(machines.get(0).place());
    String clauses = machines.get(0).clauses();
    StringBuilder text = text();
    int lineStart = text.length();
    for (DraftMachine machine : machines) {
      String name = quote(machine.name());
      if (clauses.isEmpty()
          && text.length() > lineStart
          && text.length() - lineStart + name.length() > MACHINE_LINE_WIDTH) {
        lineStart = text.append('\n').length();
      }
      text.append(
          text.length() > lineStart
              ? ", "
              : machines.size() == 1 && !clauses.isEmpty() ? "machine " : "machines ");
      append(name, machine.place());
    }
    text.append(clauses).append('\n');
  }

  /** Neighbours of one kind without clauses share a line. */
  private void resources(List<DraftResource> resources) {
    int next = 0;
    while (next < resources.size()) {
      DraftResource first = resources.get(next);
      file = fileOf(first.place());
      boolean shares = IN_LISTS.contains(first.keyword()) && !first.clauses().contains("capacity");
      List<DraftResource> line =
          resources
              .subList(next, Math.min(resources.size(), next + (shares ? NAMES_A_LINE : 1)))
              .stream()
              .takeWhile(
                  it ->
                      it.keyword().equals(first.keyword())
                          && it.clauses().equals(first.clauses())
                          && fileOf(it.place()) == file)
              .toList();
      String joint = first.keyword() + (line.size() > 1 ? "s " : " ");
      for (DraftResource resource : line) {
        append(joint + quote(resource.name()), resource.place());
        joint = ", ";
      }
      text().append(first.clauses()).append('\n');
      next += line.size();
    }
  }

  private static String with(String needs) {
    return needs.isEmpty() ? "" : " with " + needs;
  }

  private void job(DraftJob job) {
    String routing = job.steps().isEmpty() ? job.routing() : job.quantity() > 0 ? routing(job) : "";
    file = fileOf(job.place());
    append("\njob " + Names.quote(job.name()), job.place());
    if (job.quantity() > 0) {
      text().append(" makes ").append(job.quantity()).append(" of ").append(quote(routing));
    }
    for (DraftClause clause : job.clauses()) {
      append(" " + clause.text(), clause.place());
    }
    if (job.quantity() == 0) {
      steps(job, job.name());
    }
    text().append('\n');
  }

  /** Only a routing can have a quantity. Jobs with the same steps share one. */
  private String routing(DraftJob job) {
    List<String> key =
        Stream.concat(Stream.of(job.routing()), job.steps().stream().map(it -> step(it, "")))
            .toList();
    String name = routings.get(key);
    if (name == null) {
      // A routing's first form has its name, which the empty list of steps marks as taken.
      boolean isFirst =
          !job.routing().isEmpty() && routings.putIfAbsent(List.of(job.routing()), "") == null;
      name = job.routing();
      while (!isFirst && !routingNames.add(name)) {
        name = (job.routing().isEmpty() ? "Routing" : job.routing() + "_") + ++generated;
      }
      routings.put(key, name);
      CellPosition place = job.routing().isEmpty() ? job.place() : job.steps().get(0).place();
      file = fileOf(place);
      append("\nrouting " + quote(name), place);
      steps(job, name);
      text().append('\n');
    }
    return name;
  }

  private void steps(DraftJob job, String owner) {
    text().append(" {\n");
    for (DraftStep step : job.steps()) {
      append("    " + step(step, job.routing().isEmpty() ? "" : owner) + "\n", step.place());
    }
    text().append('}');
  }

  private String step(DraftStep step, String defaultFamily) {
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
    if (!step.family().isEmpty() && !step.family().equals(defaultFamily)) {
      line.append(" family ").append(quote(step.family()));
    }
    return line.toString();
  }

  private String time(DraftOption option) {
    DraftPace pace = option.pace();
    if (pace == null) {
      return times.duration(option.fixed());
    }
    BigDecimal time = pace.time().stripTrailingZeros();
    String each =
        (time.scale() > 0 ? time.toPlainString() + "s" : times.duration(time.longValueExact()))
            + (pace.load() > 1 ? " per " + pace.load() : " each");
    return option.fixed() == 0 ? each : times.duration(option.fixed()) + " + " + each;
  }

  private void progress(List<DraftClause> facts) {
    file = fileOf(facts.get(0).place());
    append("\nprogress {\n", facts.get(0).place());
    facts.forEach(fact -> append("    " + fact.text() + "\n", fact.place()));
    text().append("}\n");
  }

  private String quote(String name) {
    return quoted.computeIfAbsent(name, Names::quote);
  }

  private void append(String part, CellPosition place) {
    origins.get(file).mark(text().length(), place);
    text().append(part);
  }
}
