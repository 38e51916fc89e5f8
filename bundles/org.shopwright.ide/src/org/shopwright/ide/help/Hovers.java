package org.shopwright.ide.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.Hover;
import org.shopwright.ide.data.TokenKind;
import org.shopwright.ide.names.Entity;
import org.shopwright.ide.names.Families;
import org.shopwright.ide.names.NameIndex;
import org.shopwright.ide.names.Spellings;
import org.shopwright.language.Analysis;
import org.shopwright.language.syntax.Slot;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Span;
import org.shopwright.report.Names;
import org.shopwright.report.ShopReport;

/** Decides what a hover is about, and says what the text alone tells of it. */
public final class Hovers {
  private static final int MOST_LISTED = 8;

  private final NameIndex index;
  private final Tokens tokens;
  private final Optional<Figures> figures;

  public Hovers(Analysis analysis, @Nullable ShopReport report) {
    index = new NameIndex(analysis.syntax());
    tokens = analysis.syntax().tokens();
    figures =
        analysis.problem().map(problem -> new Figures(problem, analysis.timeFormat(), report));
  }

  public Optional<Hover> at(int offset) {
    int token = tokens.indexAt(offset);
    boolean onToken = token < tokens.size() && tokens.start(token) <= offset;
    Slot slot = onToken ? index.syntax().slot(token) : null;
    if (slot == null) {
      return Optional.empty();
    }
    Span span = Span.between(tokens.start(token), tokens.end(token));
    Entity subject = subject(token, slot);
    List<String> lines = new ArrayList<>();
    if (subject != null) {
      lines.addAll(describe(subject, jobOfPlanLine(token, slot)));
    }
    String help = KeywordHelp.of(slot);
    if (!help.isEmpty()) {
      lines.add(subject == null ? help : slot.keyword() + ": " + help);
    }
    if (subject == null && lines.isEmpty()) {
      return Optional.empty();
    }
    String title = subject == null ? String.valueOf(slot.keyword()) : title(subject);
    return Optional.of(
        new Hover(span, Names.printable(title), lines.stream().map(Names::printable).toList()));
  }

  /**
   * A step needs no name, so its keywords and times speak for it; a due date speaks for its job.
   */
  private @Nullable Entity subject(int token, Slot slot) {
    Entity named = index.named(token);
    if (named != null) {
      return named.isDeclared() || named.kind() == TokenKind.FAMILY ? named : null;
    }
    boolean ofStep = slot.type().equals("Step") || slot.type().equals("StepOption");
    boolean isTime = slot.type().equals("PlanLine") || slot.feature().equals("due");
    Entity around = ofStep || isTime && slot.keyword() == null ? index.enclosing(token) : null;
    return around != null && around.isDeclared() && !slot.isName() ? around : null;
  }

  private @Nullable Entity jobOfPlanLine(int token, Slot slot) {
    int first = token;
    while (slot.type().equals("PlanLine") && first >= 0) {
      if (index.structure().startsEntry(first)) {
        return index.named(first);
      }
      first--;
    }
    return null;
  }

  private static String title(Entity entity) {
    Entity owner = entity.owner();
    if (owner == null) {
      return entity.noun() + " " + Spellings.reference(entity);
    }
    return "step " + Spellings.reference(entity) + " of " + Spellings.reference(owner);
  }

  private List<String> describe(Entity entity, @Nullable Entity plannedJob) {
    List<String> lines = new ArrayList<>();
    switch (entity.kind()) {
      case MACHINE -> lines.addAll(machine(entity));
      case GROUP -> lines.add("Any one of " + listed(entity.machines()));
      case CALENDAR -> lines.addAll(entries(entity));
      case ROUTING -> {
        List<Entity> jobs = jobsMaking(entity);
        lines.add(jobs.isEmpty() ? "No job makes it" : "Made by " + listed(jobs));
        lines.addAll(entries(entity));
      }
      case JOB -> {
        lines.add(Names.count(entity.route().steps().size(), "step"));
        figures.ifPresent(known -> lines.addAll(known.job(entity.name())));
      }
      case STEP -> lines.addAll(step(entity, plannedJob));
      default -> lines.addAll(family(entity));
    }
    return lines;
  }

  private List<String> machine(Entity machine) {
    return figures
        .map(known -> known.machine(machine.name()))
        .orElse(List.of("Its load shows once the file has no errors"));
  }

  private List<String> step(Entity step, @Nullable Entity plannedJob) {
    List<String> lines = new ArrayList<>(List.of(Spellings.summary(index, step)));
    Entity owner = plannedJob == null ? step.owner() : plannedJob;
    if (owner != null && figures.isPresent()) {
      List<Entity> jobs = owner.kind() == TokenKind.JOB ? List.of(owner) : jobsMaking(owner);
      List<String> names = jobs.stream().map(Entity::name).toList();
      lines.addAll(figures.get().step(names, step.position()));
    }
    return lines;
  }

  private List<String> family(Entity family) {
    List<String> lines = new ArrayList<>();
    Entity source = Families.source(index, family.name());
    if (source != null) {
      lines.add("The default family of " + title(source));
    }
    long changeovers =
        mentions(family, "Changeover", "from") + mentions(family, "Changeover", "to");
    lines.add(
        "Named by "
            + Names.count(mentions(family, "Step", "family"), "step")
            + " and "
            + Names.count(changeovers, "changeover"));
    return lines;
  }

  /** The first entries between a declaration's braces, a line each. */
  private List<String> entries(Entity declared) {
    List<String> lines = new ArrayList<>();
    int end = index.structure().nextDeclaration(declared.token());
    int from = -1;
    for (int token = declared.token(); token < end; token++) {
      if (index.structure().startsEntry(token) || index.structure().is(token, "}")) {
        if (from >= 0 && lines.size() == MOST_LISTED) {
          lines.add("…");
          break;
        }
        if (from >= 0) {
          lines.add(Spellings.oneLine(tokens, from, token));
        }
        from = token;
      }
    }
    return lines;
  }

  private List<Entity> jobsMaking(Entity routing) {
    return index.declared(TokenKind.JOB).stream().filter(job -> job.route() == routing).toList();
  }

  private long mentions(Entity entity, String type, String feature) {
    return IntStream.range(0, tokens.size())
        .filter(token -> index.named(token) == entity)
        .filter(token -> index.structure().sets(token, type, feature))
        .count();
  }

  private static String listed(List<Entity> entities) {
    return entities.isEmpty()
        ? "none"
        : Names.list(entities.stream().map(Spellings::reference).toList(), MOST_LISTED);
  }
}
