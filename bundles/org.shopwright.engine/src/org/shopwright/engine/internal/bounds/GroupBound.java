package org.shopwright.engine.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.MachineGroups;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.problem.Option;

/**
 * Bounds the makespan by the work that a set of machines must share, in the hours that they have.
 */
final class GroupBound {
  /** Each set is compared with every other, so only the first ones are tried. */
  private static final int MOST_SETS = 256;

  /** The work that cannot start before some time is tried for about this many times. */
  private static final int HEADS_TRIED = 16;

  /** Hours count as enough if they fall short by no more than a rounding error. */
  private static final double NEARLY_ALL = 1 - 1e-12;

  private final CompiledProblem shop;
  private final HeadsAndTails headsAndTails;
  private final MachineGroups groups;
  private final int[] latestHeadFirst;

  GroupBound(CompiledProblem shop, HeadsAndTails headsAndTails) {
    this.shop = shop;
    this.headsAndTails = headsAndTails;
    groups = new MachineGroups(shop);
    latestHeadFirst =
        IntStream.range(0, shop.size)
            .boxed()
            .sorted(Comparator.comparingLong(op -> -headsAndTails.head[op]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  long makespan() {
    List<int[]> sets = new ArrayList<>();
    sets.add(IntStream.range(0, shop.machineCount).toArray());
    Arrays.stream(groups.machines)
        .filter(set -> set.length > 1)
        .limit(MOST_SETS)
        .forEach(sets::add);
    return sets.stream().mapToLong(this::makespan).max().orElse(0);
  }

  private long makespan(int[] machines) {
    int[] ops = confinedTo(machines);
    // How much of the work a machine can do in a unit of time, at best: 1 unless it is slow.
    double[] speed = new double[shop.machineCount];
    long bound = 0;
    long tail = Long.MAX_VALUE;
    double work = 0;
    for (int i = 0; i < ops.length; i++) {
      int op = ops[i];
      for (Option way : shop.options[op]) {
        double share = (double) headsAndTails.work[op] / Math.max(1, way.duration());
        speed[way.machine()] = Math.max(speed[way.machine()], share);
      }
      work += headsAndTails.work[op];
      tail = Math.min(tail, headsAndTails.tail[op]);
      if ((ops.length - 1 - i) % (ops.length / HEADS_TRIED + 1) == 0) {
        bound = Math.max(bound, end(machines, speed, headsAndTails.head[op], work) + tail);
      }
    }
    return bound;
  }

  /** Returns the operations that have no machine outside a set. */
  private int[] confinedTo(int[] machines) {
    BitSet set = new BitSet();
    Arrays.stream(machines).forEach(set::set);
    BitSet inside = new BitSet();
    for (int machine : machines) {
      for (int group : groups.ofMachine[machine]) {
        int[] members = groups.machines[group];
        if (members[0] == machine && Arrays.stream(members).allMatch(set::get)) {
          inside.set(group);
        }
      }
    }
    return Arrays.stream(latestHeadFirst)
        .filter(op -> inside.get(groups.ofOperation[op]))
        .toArray();
  }

  /** Returns the first instant by which some machines together can have done so much work. */
  private long end(int[] machines, double[] speed, long from, double work) {
    long low = from;
    long high = WorkingTimeIndex.FAR;
    while (low < high) {
      long middle = low + (high - low) / 2;
      double done = 0;
      for (int machine : machines) {
        WorkingTimeIndex calendar = shop.calendars[machine];
        done += speed[machine] * (calendar.meterAt(middle) - calendar.meterAt(from));
      }
      if (done < work * NEARLY_ALL) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
