package org.shopwright.engine.tests;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;

/** Places a shop's steps one by one at random, by the rules of the ticks. */
final class RandomWitness {
  /** Past every closure, and two rounds of the shifts. */
  private static final int HORIZON = 1_000;

  private RandomWitness() {}

  /** Returns a run for each step. If {@code mayBePinned}, some lie before now and need a pin. */
  static List<TickRun> of(Problem free, Random random, boolean mayBePinned) {
    List<TickRun> placed = new ArrayList<>();
    free.running().forEach(step -> placed.add(place(free, step, free.now(), placed, random)));
    for (Job job : RandomPlant.inOrder(free)) {
      for (Operation step : job.operations()) {
        long from =
            (mayBePinned && random.nextInt(4) == 0 ? 0 : free.now())
                + (random.nextInt(3) == 0 ? random.nextInt(8) : 0);
        if (!step.isRunning()) {
          placed.add(place(free, step, from, placed, random));
        }
      }
    }
    return placed;
  }

  private static TickRun place(
      Problem free, Operation step, long from, List<TickRun> placed, Random random) {
    for (long start = from; start < HORIZON; start++) {
      List<TickRun> runs = TickSearch.runs(free, step, start);
      Collections.shuffle(runs, random);
      for (TickRun run : runs) {
        List<TickRun> all = new ArrayList<>(placed);
        all.add(run);
        if (TickRules.admitsIfPinned(free, placed, run)
            && TickLoads.endInTime(free, all)
            && TickRules.leaveChangeovers(free, all)) {
          return run;
        }
      }
    }
    throw new AssertionError("No room for operation " + step.index());
  }
}
