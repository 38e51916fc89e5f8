package org.shopwright.ide.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.Hover;
import org.shopwright.ide.data.TokenCategory;
import org.shopwright.ide.names.DefaultFamilies;
import org.shopwright.ide.names.EntityLabels;
import org.shopwright.ide.names.NameIndex;
import org.shopwright.ide.names.NamedEntity;
import org.shopwright.language.Analysis;
import org.shopwright.language.formatting.BlockStructure;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.GrammarPosition;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Span;
import org.shopwright.report.Phrasing;
import org.shopwright.report.ShopReport;

/** Builds the hover at an offset. {@link HoverFigures} supplies its times and loads. */
public final class HoverProvider {
  private static final int MOST_LISTED = 8;

  private final Analysis analysis;
  private final NameIndex index;
  private final Tokens tokens;
  private final Optional<HoverFigures> figures;
  private final Optional<ResourceFigures> people;

  private HoverProvider(Analysis analysis, @Nullable ShopReport report) {
    this.analysis = analysis;
    index = NameIndex.of(analysis);
    tokens = analysis.syntax().tokens();
    people =
        analysis
            .problem()
            .map(problem -> new ResourceFigures(problem, analysis.timeFormat(), report));
    figures =
        analysis
            .problem()
            .map(
                problem ->
                    new HoverFigures(problem, analysis.timeFormat(), analysis.context(), report));
  }

  /** In a scenario the figures are its own, but what it removes has only the shop's. */
  public static Optional<Hover> at(Analysis shop, @Nullable ShopReport report, int offset) {
    int token = shop.syntax().tokens().indexAt(offset);
    boolean isRemoved =
        new BlockStructure(shop.syntax()).sets(token, Literals.REMOVAL_SUBJECT__REMOVED);
    Optional<Analysis> scenario = isRemoved ? Optional.empty() : shop.scenarioAt(offset);
    return new HoverProvider(scenario.orElse(shop), scenario.isPresent() ? null : report)
        .at(offset);
  }

  private Optional<Hover> at(int offset) {
    int token = tokens.indexAt(offset);
    boolean onToken = token < tokens.size() && tokens.start(token) <= offset;
    GrammarPosition position = onToken ? index.syntax().position(token) : null;
    if (position == null) {
      return Optional.empty();
    }
    if (position.belongsTo(Literals.USE) && position.keyword() == null) {
      UseHover use = new UseHover(analysis);
      return position.sets(Literals.USE__PATH) ? use.ofPath(token) : use.ofOption(token);
    }
    if (position.sets(Literals.SCENARIO__TITLE)) {
      return Optional.of(new ScenarioHover(index).ofTitle(token));
    }
    index.focusOn(token);
    Span span = tokens.span(token);
    NamedEntity subject = subject(token, position);
    List<String> lines = new ArrayList<>();
    if (subject != null) {
      lines.addAll(describe(subject, jobOfLine(token, position)));
      if (subject.original() != subject) {
        lines.add("Replaces the one on " + analysis.placeOf(subject.original().span()));
      } else if (subject.isDeclared() && subject.home() != index) {
        lines.add("Declared on " + analysis.placeOf(subject.span()));
      }
    }
    String help = position.help();
    if (!help.isEmpty()) {
      lines.add(subject == null ? help : position.keyword() + ": " + help);
    }
    if (subject == null && lines.isEmpty()) {
      return Optional.empty();
    }
    String title = subject == null ? String.valueOf(position.keyword()) : title(subject);
    return Optional.of(
        new Hover(
            span,
            Phrasing.printable(title),
            lines.stream()
                .filter(
                    line -> !position.isInScenario() || !HoverFigures.NOT_SCHEDULED.equals(line))
                .map(Phrasing::printable)
                .toList()));
  }

  /** What a token's hover describes. Any token of a step shows the step, and a date its job. */
  private @Nullable NamedEntity subject(int token, GrammarPosition position) {
    NamedEntity named = index.named(token);
    if (named != null) {
      return named.isDeclared() || named.kind() == TokenCategory.FAMILY ? named : null;
    }
    boolean ofStep = position.belongsTo(Literals.STEP) || position.belongsTo(Literals.STEP_OPTION);
    boolean isTime =
        isOfStepLine(position)
            || position.sets(Literals.JOB_DECLARATION__DUE)
            || position.sets(Literals.JOB_DECLARATION__DEADLINE);
    NamedEntity around =
        ofStep || isTime && position.keyword() == null ? index.enclosing(token) : null;
    return around != null && around.isDeclared() && !position.isName() ? around : null;
  }

  private @Nullable NamedEntity jobOfLine(int token, GrammarPosition position) {
    int first = token;
    while (isOfStepLine(position) && first >= 0) {
      if (index.structure().startsEntry(first)) {
        return index.named(first);
      }
      first--;
    }
    return null;
  }

  private static boolean isOfStepLine(GrammarPosition position) {
    return Literals.STEP_LINE.isSuperTypeOf(position.type());
  }

  private static String title(NamedEntity entity) {
    NamedEntity owner = entity.owner();
    if (owner == null) {
      return entity.noun() + " " + EntityLabels.reference(entity);
    }
    return "step " + EntityLabels.reference(entity) + " of " + EntityLabels.reference(owner);
  }

  private List<String> describe(NamedEntity entity, @Nullable NamedEntity plannedJob) {
    List<String> lines = new ArrayList<>();
    switch (entity.kind()) {
      case MACHINE -> lines.addAll(machine(entity));
      case RESOURCE -> lines.addAll(resource(entity));
      case GROUP -> {
        lines.add(
            "Any one of "
                + listed(entity.resources().isEmpty() ? entity.machines() : entity.resources()));
        lines.addAll(entity.resources().isEmpty() ? List.of() : load(entity));
      }
      case CALENDAR -> lines.addAll(entries(entity));
      case ROUTING -> {
        List<NamedEntity> jobs = jobsMaking(entity);
        lines.add(jobs.isEmpty() ? "No job makes it" : "Made by " + listed(jobs));
        lines.addAll(entries(entity));
      }
      case JOB -> {
        lines.add(Phrasing.count(entity.route().steps().size(), "step"));
        figures.ifPresent(known -> lines.addAll(known.job(entity.name())));
      }
      case STEP -> lines.addAll(step(entity, plannedJob));
      default -> lines.addAll(family(entity));
    }
    return lines;
  }

  private List<String> machine(NamedEntity machine) {
    return figures
        .map(known -> known.machine(machine.name()))
        .orElse(List.of("Its load shows once the file has no errors"));
  }

  private List<String> resource(NamedEntity resource) {
    List<NamedEntity> groups =
        index.declared(TokenCategory.GROUP).stream()
            .filter(
                group -> group.uses().stream().anyMatch(it -> it.original() == resource.original()))
            .toList();
    List<String> lines =
        new ArrayList<>(groups.isEmpty() ? List.of() : List.of("In " + listed(groups)));
    lines.addAll(load(resource));
    return lines;
  }

  private List<String> load(NamedEntity entity) {
    List<String> names = entity.resources().stream().map(NamedEntity::name).toList();
    return people
        .map(known -> known.of(names))
        .orElse(List.of("Its load shows once the file has no errors"));
  }

  private List<String> step(NamedEntity step, @Nullable NamedEntity plannedJob) {
    List<String> lines = new ArrayList<>(List.of(EntityLabels.summary(step)));
    NamedEntity owner = plannedJob == null ? step.owner() : plannedJob;
    if (owner != null && figures.isPresent()) {
      List<NamedEntity> jobs =
          owner.kind() == TokenCategory.JOB ? List.of(owner) : jobsMaking(owner);
      List<String> names = jobs.stream().map(NamedEntity::name).toList();
      lines.addAll(figures.get().step(names, step.position()));
    }
    return lines;
  }

  private List<String> family(NamedEntity family) {
    List<String> lines = new ArrayList<>();
    NamedEntity source = DefaultFamilies.source(index, family.name());
    if (source != null) {
      lines.add("The default family of " + title(source));
    }
    long changeovers =
        mentions(family, Literals.CHANGEOVER__FROM) + mentions(family, Literals.CHANGEOVER__TO);
    lines.add(
        "Named by "
            + Phrasing.count(mentions(family, Literals.STEP__FAMILY), "step")
            + " and "
            + Phrasing.count(changeovers, "changeover"));
    return lines;
  }

  /** The first entries between a declaration's braces, a line each. */
  private static List<String> entries(NamedEntity declared) {
    BlockStructure structure = declared.home().structure();
    List<String> lines = new ArrayList<>();
    int end = structure.nextDeclaration(declared.token());
    int from = -1;
    for (int token = declared.token(); token < end; token++) {
      if (structure.startsEntry(token) || structure.is(token, "}")) {
        if (from >= 0 && lines.size() == MOST_LISTED) {
          lines.add("…");
          break;
        }
        if (from >= 0) {
          lines.add(EntityLabels.oneLine(declared.home().syntax().tokens(), from, token));
        }
        from = token;
      }
    }
    return lines;
  }

  private List<NamedEntity> jobsMaking(NamedEntity routing) {
    return index.declared(TokenCategory.JOB).stream()
        .filter(job -> job.route().original() == routing.original())
        .toList();
  }

  private long mentions(NamedEntity entity, EStructuralFeature feature) {
    return index.files().stream()
        .flatMapToInt(
            file ->
                IntStream.range(0, file.syntax().tokens().size())
                    .filter(
                        token ->
                            file.named(token) == entity && file.structure().sets(token, feature)))
        .count();
  }

  private static String listed(List<NamedEntity> entities) {
    return entities.isEmpty()
        ? "none"
        : Phrasing.list(entities.stream().map(EntityLabels::reference).toList(), MOST_LISTED);
  }
}
