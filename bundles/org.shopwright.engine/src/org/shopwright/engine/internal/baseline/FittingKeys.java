package org.shopwright.engine.internal.baseline;

import java.util.OptionalLong;
import java.util.function.IntToLongFunction;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;

/** A time for each operation, by which the baseline and the new work are put into one order. */
public final class FittingKeys {
  /** Keys are finer than times, so that steps at one instant keep their turns. */
  private static final int FINE = 4;

  private FittingKeys() {}

  /**
   * Returns the keys. Planned steps have their planned start, and pinned ones their pin. A new step
   * of a job that is partly planned goes in as soon as it can.
   *
   * @param wanted when each step of a new job should start, if it can by then
   */
  public static long[] of(BaselineMatch match, IntToLongFunction wanted) {
    Problem problem = match.problem;
    long[] times = new long[match.known.length];
    long open = match.freezesAny() ? match.frozenUntil : problem.now();
    for (Job job : problem.jobs()) {
      boolean isNew = job.operations().stream().noneMatch(it -> match.known[it.index()]);
      long ready = job.first().earliestStart();
      for (Operation step : job.operations()) {
        int op = step.index();
        boolean placed = match.machine[op] != BaselineMatch.NONE;
        times[op] =
            placed
                ? match.start[op]
                : Math.max(Math.max(open, ready), isNew ? wanted.applyAsLong(op) : match.start[op]);
        ready = Math.min(Problem.MAX_TIME, times[op] + length(step));
      }
    }
    problem.pins().forEach(pin -> makeRoom(problem, pin, times));
    long[] keys = new long[times.length];
    for (int op = 0; op < keys.length; op++) {
      boolean takesTime = problem.operations().get(op).choices().get(0).duration() > 0;
      boolean yields = !problem.isPinned(op) && match.machine[op] != BaselineMatch.NONE;
      keys[op] = FINE * times[op] + (takesTime ? 2 : 0) + (yields ? 1 : 0);
    }
    return keys;
  }

  /** Returns the key of an instant. */
  public static long of(long time) {
    return FINE * time;
  }

  /** Returns when a step should start to be on time, with a multiple of the work that is left. */
  public static long justInTime(Problem problem, int op, double leadFactor) {
    Operation step = problem.operations().get(op);
    OptionalLong due = problem.jobs().get(step.job()).due();
    return due.isEmpty()
        ? Problem.MAX_TIME
        : due.getAsLong()
            - (long) (leadFactor * (due.getAsLong() - step.latestStart().orElseThrow()));
  }

  private static void makeRoom(Problem problem, Pin pin, long[] times) {
    int first = problem.jobs().get(problem.operations().get(pin.operation()).job()).first().index();
    times[pin.operation()] = pin.start();
    for (int op = pin.operation() - 1; op >= first && !problem.isPinned(op); op--) {
      times[op] = Math.min(times[op], times[op + 1] - length(problem.operations().get(op)));
    }
  }

  private static long length(Operation step) {
    return step.choices().stream().mapToLong(Choice::duration).min().orElseThrow()
        + step.waitAfter();
  }
}
