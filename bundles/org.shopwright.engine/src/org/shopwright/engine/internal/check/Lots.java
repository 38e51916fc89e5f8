package org.shopwright.engine.internal.check;

import java.util.Optional;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.LotNotReady;

/**
 * The two rules between steps that may overlap: the second starts once the first lot is there, and
 * does not come to its last lot before that is there.
 *
 * @param first the earlier step; the later one has the next index. Both have their choices and
 *     resources.
 */
public record Lots(Schedule schedule, int first) {
  /** Returns when the first lot has been made, and has waited. */
  public long firstArrives() {
    return firstArrives(schedule.start(first));
  }

  /** The same if the earlier step had another start. */
  public long firstArrives(long start) {
    Operation step = schedule.problem().operations().get(first);
    long done =
        step.firstLotDone()
            .orElseGet(
                () -> {
                  Choice choice = WorkPattern.of(schedule, first).choice();
                  return timeOfWork(first, start, choice.firstLot());
                });
    return done + step.waitAfter();
  }

  /** Returns when the later step comes to its last lot if it starts then. */
  public long lastBegins(long start) {
    Choice choice = WorkPattern.of(schedule, first + 1).choice();
    long before = choice.duration() - choice.lastLot();
    return before == 0 ? start : timeOfWork(first + 1, start, before + 1) - 1;
  }

  /** Returns the first start of the later step that keeps both rules. */
  long ready() {
    long low = Math.max(0, firstArrives());
    long high = lastBegins(low) >= lastArrives() ? low : lastArrives();
    while (low < high) {
      long middle = low + (high - low) / 2;
      if (lastBegins(middle) >= lastArrives()) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  Optional<Violation> fault() {
    long start = schedule.start(first + 1);
    if (start >= firstArrives() && lastBegins(start) >= lastArrives()) {
      return Optional.empty();
    }
    return Optional.of(
        new LotNotReady(first, first + 1, ready() > Math.max(0, firstArrives()), ready(), start));
  }

  private long lastArrives() {
    return schedule.end(first) + schedule.problem().operations().get(first).waitAfter();
  }

  private long timeOfWork(int operation, long start, long work) {
    Problem problem = schedule.problem();
    Choice choice = schedule.choice(operation).orElseThrow();
    return new WorkPattern(
            problem,
            problem.operations().get(operation),
            new Choice(choice.machine(), work, choice.demands()),
            Need.of(choice.demands(), schedule.resources(operation)),
            false)
        .from(start)
        .end();
  }
}
