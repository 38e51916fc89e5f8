package org.shopwright.engine.internal.units;

import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.baseline.BaselineMatch;

/** How a search holds to a baseline. Nobody changes its arrays. */
final class Holding {
  final BaselineMatch match;

  /** How the baseline does each operation, where that is still possible. */
  final @Nullable Allocation[] planned;

  /** Whether each operation's planned machine does one thing at a time. */
  final boolean[] inSequence;

  /** The operations that may not be moved; only others can move around them. */
  final boolean[] frozen;

  /** The frozen operations that still start in the frozen stretch. Nothing may pass them. */
  final boolean[] shielded;

  /** The first step of each job that is new. */
  final int[] newJobs;

  /** Holds to the freeze as far as a timetable has the frozen steps in the frozen stretch. */
  Holding(
      BaselineMatch match, @Nullable Allocation[] planned, UnitTimetable fitted, boolean freezes) {
    this.match = match;
    this.planned = planned;
    int size = planned.length;
    inSequence = new boolean[size];
    frozen = new boolean[size];
    shielded = new boolean[size + 1];
    for (int op = 0; op < size; op++) {
      inSequence[op] =
          match.machine[op] != BaselineMatch.NONE
              && match.problem.machines().get(match.machine[op]).capacity() == 1;
      frozen[op] = freezes && match.frozen[op];
      shielded[op] = freezes && match.isShielded(op, fitted.start[op]);
    }
    newJobs =
        match.problem.jobs().stream()
            .filter(job -> job.operations().stream().noneMatch(it -> match.known[it.index()]))
            .mapToInt(job -> job.first().index())
            .toArray();
  }
}
