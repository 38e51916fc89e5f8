package org.shopwright.benchmarks.solving;

import java.util.Optional;
import org.shopwright.engine.internal.bounds.HeadsAndTails;
import org.shopwright.engine.internal.search.construction.Dispatch;
import org.shopwright.engine.internal.search.construction.DispatchRule;
import org.shopwright.engine.internal.serial.SerialSearch;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.internal.transform.Relaxation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/**
 * What a shop does without a scheduler: a step joins the queue that would finish it first, and a
 * free machine takes the job that is due first.
 */
final class EarliestDueDate {
  private EarliestDueDate() {}

  static Attempt solve(Problem problem) {
    long begin = System.nanoTime();
    Schedule schedule =
        Relaxation.dropsNothing(problem)
            ? schedule(new CompiledProblem(problem))
            : withResources(problem);
    return new Attempt(Optional.of(schedule), 0, Attempt.secondsSince(begin));
  }

  /**
   * The better of two readings: steps get people in that order, or whole jobs are booked by date.
   */
  private static Schedule withResources(Problem problem) {
    SerialSearch lists = new SerialSearch(problem, 0, () -> false);
    Schedule dispatched = schedule(new CompiledProblem(Relaxation.of(problem)));
    return SerialSearch.better(lists.inOrderOf(dispatched), lists.inOrderOf(dueDates(problem)))
        .schedule();
  }

  private static long[] dueDates(Problem problem) {
    return problem.operations().stream()
        .mapToLong(it -> problem.jobs().get(it.job()).due().orElse(Problem.MAX_TIME))
        .toArray();
  }

  static Schedule schedule(CompiledProblem shop) {

    Timetable timetable = new Timetable(shop);
    Dispatch.load(
        timetable,
        new HeadsAndTails(shop),
        new DispatchRule(dueDates(shop.problem), 0, 0),
        new SplitMix64(0),
        new WorkCounter(() -> false));
    return timetable.schedule();
  }
}
