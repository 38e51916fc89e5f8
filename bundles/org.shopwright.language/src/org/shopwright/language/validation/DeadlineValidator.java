package org.shopwright.language.validation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.result.Violation.DeadlineMissed;
import org.shopwright.engine.result.Violation.DeadlinesOverload;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.Span;

/** Deadlines that cannot be met, or were not. */
final class DeadlineValidator extends ViolationValidator {
  private static final int MOST_NAMED = 5;

  @Check(CheckType.NORMAL)
  void checkJobEndsByItsDeadline(ShopFile file) {
    for (DeadlineMissed miss : violations(DeadlineMissed.class)) {
      Job job = terms().problem().jobs().get(miss.job());
      List<Span> pins =
          job.operations().stream()
              .flatMap(step -> map().planLinesOf(step.index()).stream())
              .map(line -> Spans.ofClause(line, Literals.STEP_LINE__START))
              .toList();
      String outcome =
          miss.proved()
              ? "%s must end by %s, but ends at %s at best%s, which is %s too late. This is proved impossible: move the deadline, or %s."
              : "%s must end by %s. No way was found; the best schedule found ends it at %s%s, which is %s too late. There may be one: search longer with `limit`, move a deadline, or %s.";
      long wait = job.last().waitAfter();
      for (Span span : Stream.concat(Stream.of(deadline(miss.job())), pins.stream()).toList()) {
        error(
            miss.proved() ? Code.DEADLINE_IMPOSSIBLE : Code.DEADLINE_NOT_MET,
            span,
            outcome,
            terms().job(miss.job()),
            terms().time().deadline(miss.deadline()),
            terms().moment(miss.end()),
            wait == 0 ? "" : ", after its last wait of " + terms().duration(wait),
            terms().duration(miss.end() - miss.deadline()),
            pins.isEmpty() ? "make it a `due` date" : "move a pin");
      }
    }
  }

  @Check(CheckType.NORMAL)
  void checkMachinesHaveTimeForDeadlines(ShopFile file) {
    for (DeadlinesOverload overload : violations(DeadlinesOverload.class)) {
      List<Integer> jobs =
          overload.operations().stream()
              .map(step -> terms().problem().operations().get(step).job())
              .distinct()
              .sorted()
              .toList();
      String message =
          "To meet the deadlines, %s %s %s on %s from %s to %s, but %s only %s then. This is proved impossible: move a deadline, make one a `due` date, or add working time."
              .formatted(
                  terms().list(jobs.stream().map(terms()::job).toList(), MOST_NAMED),
                  jobs.size() == 1 ? "needs" : "need",
                  terms().duration(overload.work()),
                  terms()
                      .list(
                          overload.machines().stream().map(terms()::machine).toList(), MOST_NAMED),
                  terms().moment(overload.from()),
                  terms().moment(overload.by()),
                  overload.machines().size() == 1 ? "it has" : "together they have",
                  terms().duration(overload.available()));
      jobs.forEach(job -> error(Code.DEADLINE_IMPOSSIBLE, deadline(job), "%s", message));
    }
  }

  /** A job without a deadline may have to end in time for one that comes after it. */
  private Span deadline(int job) {
    return map().job(job).getDeadline() == null
        ? map().jobSpan(job)
        : Spans.ofClause(map().job(job), Literals.JOB_DECLARATION__DEADLINE);
  }
}
