package org.shopwright.ide;

import java.util.Optional;
import org.shopwright.engine.problem.Job;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.Span;
import org.shopwright.language.translation.SourceMap;
import org.shopwright.report.Finding;
import org.shopwright.report.Phrasing;

/** Finds the order that a finding calls late, so that advice can be asked for it. */
public final class LateJobs {
  private LateJobs() {}

  public static boolean isLateness(String code) {
    return Code.LATE_JOB.id().equals(code);
  }

  /** The order's name, for a finding of this analysis in a text or on a table's row. */
  public static Optional<String> of(Analysis analysis, Finding finding) {
    if (!isLateness(finding.code()) || analysis.problem().isEmpty()) {
      return Optional.empty();
    }
    SourceMap map = analysis.sourceMap().orElseThrow();
    return analysis.problem().orElseThrow().jobs().stream()
        .filter(job -> job.due().isPresent() && isDueAt(analysis, map.job(job.index()), finding))
        .map(Job::name)
        .findFirst();
  }

  /** The title of the fix that asks for advice. */
  public static String question(String job) {
    return "Find what would help " + Phrasing.printable(job) + "…";
  }

  private static boolean isDueAt(Analysis analysis, JobDeclaration job, Finding finding) {
    Span due = Spans.ofClause(job, Literals.JOB_DECLARATION__DUE);
    return analysis
        .files()
        .cellOf(due)
        .map(cell -> cell.take(finding))
        .map(moved -> moved.source().equals(finding.source()) && moved.line() == finding.line())
        .orElseGet(() -> due.holds(finding.source(), finding.offset()));
  }
}
