package org.shopwright.language.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.shopwright.language.clauses.Clause;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.language.model.OutdatedLines;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.Scenario;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.StateName;
import org.shopwright.language.shop.StepLine;
import org.shopwright.language.shop.Use;
import org.shopwright.language.syntax.Original;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.text.FileNames;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;
import org.shopwright.report.Severity;

/** Where a shop's files disagree, the one that does not count is told so. */
final class UseValidator extends TopicValidator {
  /**
   * A file overrides those that it uses. Between two that are used side by side, only their order
   * decides.
   */
  @Check
  void checkDefaultsAgree(ShopFile file) {
    for (Clause clause : ClauseTable.clausesOf(Literals.HEADER)) {
      EStructuralFeature setting = Objects.requireNonNull(clause.feature());
      List<Header> headers = shop().declarations().headers(setting);
      for (Header other : headers) {
        Header first = headers.get(0);
        if (!Objects.equals(first.eGet(setting), other.eGet(setting))
            && !(Original.of(first).eContainer() instanceof Scenario)
            && !shop().files().isInTable(other)
            && !uses(ParsedSource.of(first), ParsedSource.of(other), new HashSet<>())) {
          Span span = Spans.ofClause(other, setting);
          warning(
              Code.CONFLICTING_DEFAULTS,
              span,
              "This does not count: `%s` is also given on %s. To settle it, give it in %s.",
              clause.keyword(),
              shop().lineOf(Spans.of(first, setting), span),
              FileNames.of(shop().main().id()));
        }
      }
    }
  }

  private boolean uses(ParsedSource user, ParsedSource used, Set<ParsedSource> seen) {
    return user == used
        || seen.add(user)
            && EcoreUtil2.typeSelect(user.model().getDeclarations(), Use.class).stream()
                .flatMap(use -> shop().files().targetOf(use).stream())
                .anyMatch(next -> uses(next, used, seen));
  }

  /** Finished orders leave an export every day. One with work under way or pinned should not. */
  @Check
  void checkOrdersAreStillThere(ShopFile file) {
    Map<String, List<EObject>> byJob = new LinkedHashMap<>();
    for (EObject line : shop().outdated().ofGoneJobs()) {
      byJob
          .computeIfAbsent(
              Spans.writtenName(line, OutdatedLines.jobOf(line)), unused -> new ArrayList<>())
          .add(line);
    }
    byJob.forEach(
        (job, lines) -> {
          EObject shown =
              lines.stream().filter(line -> !isDone(line)).findFirst().orElse(lines.get(0));
          gone(
              shown,
              OutdatedLines.jobOf(shown),
              "No table and no file has the job %s, so %s ignored. If it has left the export, remove %s."
                  .formatted(
                      Names.shown(job),
                      lines.size() == 1 ? "this is" : "its " + lines.size() + " lines are",
                      lines.size() == 1 ? "this" : "them"));
        });
    for (StepLine line : shop().outdated().ofGoneSteps()) {
      gone(
          line,
          Literals.STEP_LINE__STEP,
          "%s has no step named %s on %s, so this line is ignored."
              .formatted(
                  Names.shown(line.getJob().getName()),
                  Names.shown(Spans.writtenName(line, Literals.STEP_LINE__STEP)),
                  shop().lineOf(Spans.of(line.getJob()), Spans.of(line))));
    }
  }

  private void gone(EObject line, EReference name, String message) {
    run()
        .findings()
        .add(
            isDone(line) ? Severity.INFO : Severity.WARNING,
            Code.NOT_IN_EXPORT,
            Spans.of(line, name),
            message);
  }

  private static boolean isDone(EObject line) {
    return line instanceof FactLine fact && fact.getState() == StateName.DONE;
  }

  @Check
  void checkProgressIsNotOvertaken(ShopFile file) {
    for (FactLine line : shop().outdated().overtaken()) {
      if (!shop().files().isInTable(line)) {
        info(
            Code.OVERTAKEN_PROGRESS,
            Spans.of(line),
            "A table says that %s is further along, so this line is ignored.",
            Names.shown(line.getJob().getName()));
      }
    }
  }
}
