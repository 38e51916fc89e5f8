package org.shopwright.engine.internal.reinsertion;

import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.baseline.GoalScale;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.result.Schedule;

/** A shop with its baseline: what may move, and what counts as a change. It is read-only. */
final class HeldShop {
  final CompiledProblem compiled;
  final BaselineMatch match;
  final WorkClock clock;
  final int size;

  /** The length of a mean step by the wall clock. */
  final long meanStep;

  /** The mean weight of the jobs that can be late. */
  final double meanWeight;

  /** The measured work of timing one step, in the units of a work counter. */
  final int workPerTiming;

  /** Whether each operation is neither running nor pinned nor frozen. */
  final boolean[] movable;

  /** The last node of each machine that nothing may pass, which may be its anchor. */
  final int[] shield;

  /** The last step of each operation's job. */
  final int[] last;

  /** The least time from each operation's end to that of its job's last step. */
  final long[] rest;

  /** Takes a valid schedule, which tells how many frozen steps still start within the freeze. */
  HeldShop(BaselineMatch match, Schedule start) {
    this.match = match;
    compiled = new CompiledProblem(match.problem);
    clock = new WorkClock(compiled, start);
    size = compiled.size;
    meanStep = (long) GoalScale.unit(match.problem, Goal.MAKESPAN);
    meanWeight = GoalScale.unit(match.problem, Goal.TARDINESS) / meanStep;
    workPerTiming = clock.hours.isAlwaysOpen() ? 8 : 30;
    movable = new boolean[size];
    last = new int[size];
    rest = new long[size];
    for (int op = size - 1; op >= 0; op--) {
      movable[op] = !compiled.pinned[op] && !match.frozen[op];
      int next = compiled.routes.next[op];
      last[op] = next < size ? last[next] : op;
      rest[op] =
          next < size
              ? compiled.waitAfter[op]
                  + match.problem.operations().get(next).shortestDuration()
                  + rest[next]
              : 0;
    }
    shield = new int[compiled.machineCount];
    for (int machine = 0; machine < shield.length; machine++) {
      shield[machine] = compiled.anchor(machine);
      for (int op : start.sequence(machine)) {
        Operation step = match.problem.operations().get(op);
        if (step.isRunning() || match.isShielded(op, start.start(op))) {
          shield[machine] = op;
        }
      }
    }
  }

  /** Returns 1 if a known operation is changed behind a known node on a machine, and else 0. */
  int change(int op, int machine, int before) {
    return machine != match.machine[op]
            || (before < size ? before : BaselineMatch.NONE) != match.previous[op]
        ? 1
        : 0;
  }

  /** Tells whether a node is an operation that the baseline lacks. */
  boolean isNew(int node) {
    return node < size && !match.known[node];
  }
}
