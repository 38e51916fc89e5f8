package org.shopwright.engine.internal.bounds;

import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.problem.Problem;

/** Finds a cost that no schedule can beat in either of its parts. */
public final class LowerBounds {
  private LowerBounds() {}

  /** Returns the strongest of the bounds from single jobs, single machines and groups. */
  public static Cost of(CompiledProblem shop, HeadsAndTails headsAndTails) {
    long makespan = shop.isFlexible ? new GroupBound(shop, headsAndTails).makespan() : 0;
    for (int op = 0; op < shop.size; op++) {
      makespan = Math.max(makespan, headsAndTails.end[op]);
    }
    long tardiness = 0;
    long lightest = Problem.MAX_WEIGHT;
    for (int op : shop.dueOperations) {
      tardiness = Cost.add(tardiness, shop.tardinessCost(op, headsAndTails.end[op]));
      lightest = Math.min(lightest, shop.weight[op]);
    }
    int[][] bound = boundOperations(shop);
    for (int machine = 0; machine < shop.machineCount; machine++) {
      OneMachineBound alone = new OneMachineBound(shop, headsAndTails, machine, bound[machine]);
      makespan = Math.max(makespan, alone.makespan());
      if (shop.dueOperations.length > 0) {
        tardiness = Math.max(tardiness, Math.min(Problem.MAX_TIME, alone.lateness()) * lightest);
      }
    }
    return new Cost(0, tardiness, makespan);
  }

  /** Returns, for each machine, the operations that have no other. */
  private static int[][] boundOperations(CompiledProblem shop) {
    int[] counts = new int[shop.machineCount];
    for (int op = 0; op < shop.size; op++) {
      if (shop.options[op].length == 1) {
        counts[shop.options[op][0].machine()]++;
      }
    }
    int[][] ops = new int[shop.machineCount][];
    for (int machine = 0; machine < ops.length; machine++) {
      ops[machine] = new int[counts[machine]];
    }
    for (int op = 0; op < shop.size; op++) {
      if (shop.options[op].length == 1) {
        int machine = shop.options[op][0].machine();
        ops[machine][--counts[machine]] = op;
      }
    }
    return ops;
  }
}
