package org.shopwright.ide.edits;

import java.util.ArrayList;
import java.util.List;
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
        String end = analysis.timeFormat().exactMoment(miss.end());
        String title =
            "Move the deadline to the "
                + (miss.proved() ? "earliest possible" : "scheduled")
                + " end, "
                + end;
        fixes.add(
            new Fix(
                title,
                List.of(Edit.replace(Spans.of(job, Literals.JOB_DECLARATION__DEADLINE), end))));
      }
    }
    Span clause = Spans.ofClause(job, Literals.JOB_DECLARATION__DEADLINE);
    fixes.add(
        job.getDue() == null
            ? new Fix(
                "Make it a due date", List.of(Edit.replace(clause, "due " + job.getDeadline())))
            : removal("Remove the deadline, and keep the due date", clause));
    return fixes;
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
