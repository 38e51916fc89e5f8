package org.shopwright.language.wording;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.BeyondLimit;
import org.shopwright.engine.result.Violation.Circle;
import org.shopwright.engine.result.Violation.DueTooEarly;
import org.shopwright.engine.result.Violation.NoWorkingTime;
import org.shopwright.engine.result.Violation.NonstopTooLong;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.FindingList;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.language.text.Span;
import org.shopwright.language.translation.SourceMap;
import org.shopwright.report.Severity;

/** Words the violations that lie in jobs and their steps. */
record JobWording(LinkedShop shop, SourceMap map, ProblemTerms terms, FindingList findings) {
  /**
   * A longer circle is spelled out on one of its jobs only, or the text would grow quadratically.
   */
  private static final int LONGEST_REPEATED_CIRCLE = 20;

  /** Returns whether the violation is one of these. */
  boolean add(Violation violation) {
    if (violation instanceof Circle circle) {
      circle(circle.jobs());
    } else if (violation instanceof DueTooEarly early) {
      dueTooEarly(early);
    } else if (violation instanceof NoWorkingTime idle) {
      findings.error(
          Code.NO_WORKING_TIME,
          map.operationSpan(idle.operation()),
          "%s can never run: %s has no working time."
              .formatted(terms.step(idle.operation()), terms.machine(idle.machine())));
    } else if (violation instanceof NonstopTooLong tooLong) {
      nonstopTooLong(tooLong);
    } else if (violation instanceof BeyondLimit beyond) {
      findings.error(
          Code.LIMIT_EXCEEDED,
          map.jobSpan(beyond.job()),
          ("%s would end past the limit for times, 10^12 units or seconds, or its lateness times"
                  + " its weight would be too large to count.")
              .formatted(terms.job(beyond.job())));
    } else {
      return false;
    }
    return true;
  }

  private void circle(List<Integer> jobs) {
    int size = jobs.size();
    for (int i = 0; i < size; i++) {
      int job = jobs.get(i);
      int next = jobs.get((i + 1) % size);
      String chain =
          i == 0 || size <= LONGEST_REPEATED_CIRCLE
              ? spelledOut(jobs, i)
              : "%s after %s, and so on through %s jobs, all named on line %s"
                  .formatted(
                      terms.job(job),
                      terms.job(next),
                      ShopLimits.grouped(size),
                      shop.line(link(jobs.get(0), jobs.get(1))));
      String message =
          size == 1
              ? "%s waits for itself, so it can never start (constraint 2): %s."
                  .formatted(terms.job(job), chain)
              : "%s wait for each other in a circle, so none can start (constraint 2): %s."
                  .formatted(size <= LONGEST_REPEATED_CIRCLE ? listed(jobs) : "These jobs", chain);
      findings.error(Code.CIRCULAR_AFTER, link(job, next), message);
    }
  }

  private String listed(List<Integer> jobs) {
    return terms.list(jobs.stream().sorted().map(terms::job).toList(), jobs.size());
  }

  private String spelledOut(List<Integer> jobs, int first) {
    return IntStream.rangeClosed(first, first + jobs.size())
        .mapToObj(i -> terms.job(jobs.get(i % jobs.size())))
        .collect(Collectors.joining(" after "));
  }

  /** The name of one job in another's {@code after}. */
  private Span link(int job, int predecessor) {
    return map.job(job).getPredecessors().stream()
        .filter(written -> written.getJob() == map.job(predecessor))
        .findFirst()
        .map(Spans::of)
        .orElseGet(() -> map.jobSpan(job));
  }

  private void dueTooEarly(DueTooEarly early) {
    findings.add(
        Severity.WARNING,
        Code.DUE_TOO_EARLY,
        shop.clause(map.job(early.job()), Literals.JOB_DECLARATION__DUE),
        "%s cannot be on time: it is due %s, but its own work takes %s and it ends at %s at best."
            .formatted(
                terms.job(early.job()),
                terms.time().deadline(terms.problem().jobs().get(early.job()).due().orElseThrow()),
                terms.duration(early.work()),
                terms.moment(early.earliestEnd())));
  }

  private void nonstopTooLong(NonstopTooLong tooLong) {
    findings.error(
        Code.NONSTOP_TOO_LONG,
        Spans.of(map.step(tooLong.operation()), Literals.STEP__NONSTOP),
        ("%s takes %s and may not pause, but on %s the longest stretch is %s. This is proved"
                + " impossible: let it pause, or lengthen a shift.")
            .formatted(
                terms.step(tooLong.operation()),
                terms.duration(tooLong.duration()),
                terms.machine(tooLong.machine()),
                terms.duration(tooLong.longestStretch())));
  }
}
