package org.shopwright.ide.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.shopwright.engine.result.HardRule.RuleKind;
import org.shopwright.engine.result.RulesConflict;
import org.shopwright.engine.result.Violation;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Fix;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.Changeover;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.Span;
import org.shopwright.language.translation.SourceMap;

/** Relaxes a deadline or a forbidden changeover that stands in the way. */
record FlowFixes(Analysis analysis, List<Violation> violations, int offset) {
  /** A `within` stands inside its job too, but is not helped by that job's deadline. */
  List<Fix> relaxRule() {
    boolean onDeadline =
        analysis.inMainSource(JobDeclaration.class).stream()
            .filter(job -> job.getDeadline() != null)
            .anyMatch(
                job -> Spans.ofClause(job, Literals.JOB_DECLARATION__DEADLINE).offset() == offset);
    return onDeadline ? relaxDeadline() : allowChangeover();
  }

  List<Fix> relaxDeadline() {
    SourceMap map = analysis.sourceMap().orElse(null);
    int index = map == null ? -1 : map.jobAt(analysis.mainSource(), offset).orElse(-1);
    if (map == null || index < 0 || map.job(index).getDeadline() == null) {
      return List.of();
    }
    JobDeclaration job = map.job(index);
    List<Fix> fixes = new ArrayList<>();
    for (Violation violation : violations) {
      if (violation instanceof Violation.DeadlineMissed miss && miss.job() == index) {
        fixes.add(moveDeadline(job, miss.end(), miss.proved()));
      }
    }
    earliest(violations, RuleKind.DEADLINE, index)
        .forEach(end -> fixes.add(moveDeadline(job, end, true)));
    Span clause = Spans.ofClause(job, Literals.JOB_DECLARATION__DEADLINE);
    fixes.add(
        job.getDue() == null
            ? new Fix(
                "Make it a due date", List.of(Edit.replace(clause, "due " + job.getDeadline())))
            : removal("Remove the deadline, and keep the due date", clause));
    return fixes;
  }

  private Fix moveDeadline(JobDeclaration job, long time, boolean proved) {
    String end = analysis.timeFormat().exactMoment(time);
    return new Fix(
        "Move the deadline to the " + (proved ? "earliest possible" : "scheduled") + " end, " + end,
        List.of(Edit.replace(Spans.of(job, Literals.JOB_DECLARATION__DEADLINE), end)));
  }

  /** The time, if any, to which a pin or a deadline must move to end its conflict. */
  static LongStream earliest(List<Violation> violations, RuleKind kind, int index) {
    return violations.stream()
        .filter(RulesConflict.class::isInstance)
        .flatMap(it -> ((RulesConflict) it).rules().stream())
        .filter(rule -> rule.kind() == kind && rule.index() == index)
        .flatMapToLong(rule -> rule.earliest().stream());
  }

  List<Fix> allowChangeover() {
    return analysis.inMainSource(Changeover.class).stream()
        .map(Spans::of)
        .filter(span -> span.offset() == offset)
        .map(span -> removal("Allow this changeover", span))
        .toList();
  }

  private Fix removal(String title, Span span) {
    EditWriter writer = new EditWriter(analysis.syntax());
    writer.remove(span);
    return new Fix(title, writer.edits());
  }
}
