package org.shopwright.language.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Lateness;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Violation.BeyondLimit;
import org.shopwright.engine.result.Violation.Circle;
import org.shopwright.engine.result.Violation.DueTooEarly;
import org.shopwright.engine.result.Violation.NoWorkingTime;
import org.shopwright.engine.result.Violation.NonstopTooLong;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Citation;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.language.text.Span;
import org.shopwright.report.LatenessText;

/** Jobs that cannot start, cannot run, or end late. */
final class JobViolationValidator extends ViolationValidator {
  /**
   * A longer circle is spelled out on one of its jobs only, or the text would grow quadratically.
   */
  private static final int LONGEST_REPEATED_CIRCLE = 20;

  @Check(CheckType.NORMAL)
  @PaperConstraint(2)
  void checkAfterHasNoCircle(ShopFile file) {
    for (Circle circle : violations(Circle.class)) {
      circle(circle.jobs());
    }
  }

  @Check(CheckType.NORMAL)
  void checkMachineHasWorkingTime(ShopFile file) {
    for (NoWorkingTime idle : violations(NoWorkingTime.class)) {
      error(
          Code.NO_WORKING_TIME,
          map().operationSpan(idle.operation()),
          "%s can never run: %s has no working time.",
          terms().step(idle.operation()),
          terms().machine(idle.machine()));
    }
  }

  @Check(CheckType.NORMAL)
  void checkNonstopStepFitsAShift(ShopFile file) {
    for (NonstopTooLong tooLong : violations(NonstopTooLong.class)) {
      error(
          Code.NONSTOP_TOO_LONG,
          Spans.of(map().step(tooLong.operation()), Literals.STEP__NONSTOP),
          "%s takes %s and may not pause, but on %s the longest stretch is %s. This is proved"
              + " impossible: let it pause, or lengthen a shift.",
          terms().step(tooLong.operation()),
          terms().duration(tooLong.duration()),
          terms().machine(tooLong.machine()),
          terms().duration(tooLong.longestStretch()));
    }
  }

  @Check(CheckType.NORMAL)
  void checkJobEndsWithinLimit(ShopFile file) {
    for (BeyondLimit beyond : violations(BeyondLimit.class)) {
      error(
          Code.LIMIT_EXCEEDED,
          map().jobSpan(beyond.job()),
          "%s would end past the limit for times, 10^12 units or seconds, or its lateness times"
              + " its weight would be too large to count.",
          terms().job(beyond.job()));
    }
  }

  /** A late job gets one warning, which also says whether its own work is too long. */
  @Check(CheckType.NORMAL)
  void checkJobsAreOnTime(ShopFile file) {
    Set<Integer> late = new HashSet<>();
    Result result = run().verdict().result();
    List<Lateness> lateJobs =
        result == null
            ? List.of()
            : result.explanation().map(Explanation::lateJobs).orElse(List.of());
    if (result != null && !lateJobs.isEmpty()) {
      LatenessText text = new LatenessText(result, terms().time(), terms().context());
      for (Lateness lateness : lateJobs) {
        late.add(lateness.job());
        warning(Code.LATE_JOB, due(lateness.job()), "%s", text.summary(lateness));
      }
    }
    for (DueTooEarly early : violations(DueTooEarly.class)) {
      if (!late.contains(early.job())) {
        dueTooEarly(early);
      }
    }
  }

  private void circle(List<Integer> jobs) {
    int size = jobs.size();
    Span firstLink = link(jobs.get(0), jobs.get(1 % size));
    for (int i = 0; i < size; i++) {
      int job = jobs.get(i);
      int next = jobs.get((i + 1) % size);
      String chain =
          i == 0 || size <= LONGEST_REPEATED_CIRCLE
              ? spelledOut(jobs, i)
              : "%s after %s, and so on through %s jobs, all named on %s"
                  .formatted(
                      terms().job(job),
                      terms().job(next),
                      ShopLimits.grouped(size),
                      shop().lineOf(firstLink, link(job, next)));
      String message =
          size == 1
              ? ("%s waits for itself, so it can never start " + Citation.CHAIN + ": %s.")
                  .formatted(terms().job(job), chain)
              : ("%s wait for each other in a circle, so none can start "
                      + Citation.CHAIN
                      + ": %s.")
                  .formatted(size <= LONGEST_REPEATED_CIRCLE ? listed(jobs) : "These jobs", chain);
      error(Code.CIRCULAR_AFTER, link(job, next), "%s", message);
    }
  }

  private String listed(List<Integer> jobs) {
    return terms().list(jobs.stream().sorted().map(terms()::job).toList(), jobs.size());
  }

  private String spelledOut(List<Integer> jobs, int first) {
    return IntStream.rangeClosed(first, first + jobs.size())
        .mapToObj(i -> terms().job(jobs.get(i % jobs.size())))
        .collect(Collectors.joining(" after "));
  }

  /** The name of one job in another's {@code after}. */
  private Span link(int job, int predecessor) {
    return map().job(job).getPredecessors().stream()
        .filter(written -> written.getJob() == map().job(predecessor))
        .findFirst()
        .map(Spans::of)
        .orElseGet(() -> map().jobSpan(job));
  }

  private void dueTooEarly(DueTooEarly early) {
    long due = terms().problem().jobs().get(early.job()).due().orElseThrow();
    warning(
        Code.DUE_TOO_EARLY,
        due(early.job()),
        due < 0
            ? "%s cannot be on time: it was due %s, before the plan starts. Its own work takes %s, and it ends at %s at best."
            : "%s cannot be on time: it is due %s, but its own work takes %s and it ends at %s at best.",
        terms().job(early.job()),
        terms().time().deadline(due),
        terms().duration(early.work()),
        terms().moment(early.earliestEnd()));
  }

  private Span due(int job) {
    return Spans.ofClause(map().job(job), Literals.JOB_DECLARATION__DUE);
  }
}
