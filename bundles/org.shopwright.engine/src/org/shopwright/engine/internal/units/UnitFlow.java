package org.shopwright.engine.internal.units;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Setup;

/**
 * The rules on how work flows, as read-only arrays by operation: lots, loads, ties and deadlines.
 */
final class UnitFlow {
  private static final long FAR = WorkingTimeIndex.FAR;

  /** Whether an operation's next step may overlap it. */
  final boolean[] overlaps;

  /** The greatest lag from the step before each operation, or FAR. */
  final long[] greatest;

  /** Whether that step can be put off to keep the lag. The two then stand together in any order. */
  final boolean[] tied;

  final long[] latestStart;
  final long[] latestEnd;
  final long[] pieces;

  /** The pieces of a load on each machine; 0 if it takes none. */
  final long[] batches;

  final boolean hasLoads;
  final boolean hasTies;

  private final Problem problem;
  private final boolean[] forbids;

  UnitFlow(Problem problem) {
    this.problem = problem;
    int size = problem.operations().size();
    overlaps = new boolean[size + 1];
    tied = new boolean[size + 1];
    greatest = LongStream.generate(() -> FAR).limit(size).toArray();
    latestStart = greatest.clone();
    latestEnd = greatest.clone();
    pieces = problem.operations().stream().mapToLong(Operation::pieces).toArray();
    batches = problem.machines().stream().mapToLong(it -> it.batch().orElse(0)).toArray();
    forbids = new boolean[batches.length];
    problem.machines().forEach(it -> forbids[it.index()] = !it.changeovers().forbidden().isEmpty());
    for (Operation step : problem.operations()) {
      overlaps[step.index()] = step.overlapsNext();
      if (hasGreatestLag(step)) {
        greatest[step.index() + 1] = step.lags().get(0).greatest().orElseThrow();
        tied[step.index() + 1] = !step.isRunning();
      }
    }
    for (Job job : problem.jobs()) {
      latestStart[job.first().index()] = job.resumption().latest().orElse(FAR);
      job.deadline().ifPresent(it -> latestEnd[job.last().index()] = it - job.last().waitAfter());
    }
    hasLoads = Arrays.stream(batches).anyMatch(it -> it > 0);
    hasTies = IntStream.range(0, size).anyMatch(op -> tied[op]);
  }

  /**
   * A step can stand with only one set of others, so a tied one can share no load and lead no
   * order.
   */
  static boolean suits(Problem problem) {
    for (Operation step : problem.operations()) {
      if (step.lags().stream().anyMatch(lag -> lag.ahead() > 1)) {
        return false;
      }
      if (hasGreatestLag(step) && !step.isRunning()) {
        for (Operation each : problem.operations().subList(step.index(), step.index() + 2)) {
          if (problem.notBefore(each.index()) < problem.now()
              || each.choices().stream()
                  .anyMatch(it -> problem.machines().get(it.machine()).batch().isPresent())) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Tells whether an operation can miss a rule other than its pin. */
  boolean mayMiss(int op) {
    return Math.min(greatest[op], Math.min(latestStart[op], latestEnd[op])) < FAR
        || problem.operations().get(op).choices().stream().anyMatch(it -> forbids[it.machine()]);
  }

  /** Tells whether an operation may not follow another; a number past the last stands for none. */
  boolean clashes(int machine, int previous, int op) {
    if (!forbids[machine] || op >= pieces.length) {
      return false;
    }
    Machine it = problem.machines().get(machine);
    Operation step = problem.operations().get(op);
    String from =
        previous < pieces.length
            ? problem.operations().get(previous).family()
            : it.setup().map(Setup::family).orElse(step.family());
    return !step.isRunning() && it.changeovers().forbids(from, step.family());
  }

  private static boolean hasGreatestLag(Operation step) {
    return !step.lags().isEmpty() && step.lags().get(0).greatest().isPresent();
  }
}
