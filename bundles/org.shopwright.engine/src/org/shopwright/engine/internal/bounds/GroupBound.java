package org.shopwright.engine.internal.bounds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.problem.Option;

/** Bounds the makespan by the work that a set of machines must share among themselves. */
final class GroupBound {
  /** Each set is compared with every other, so only the first ones are tried. */
  private static final int MOST_SETS = 256;

  private record Load(long work, long head, long tail) {
    Load plus(Load other) {
      return new Load(work + other.work, Math.min(head, other.head), Math.min(tail, other.tail));
    }
  }

  private GroupBound() {}

  static long makespan(CompiledProblem shop, HeadsAndTails headsAndTails) {
    Map<List<Integer>, Load> loads = new LinkedHashMap<>();
    BitSet all = new BitSet();
    for (int op = 0; op < shop.size; op++) {
      List<Integer> machines = new ArrayList<>();
      for (Option way : shop.options[op]) {
        machines.add(way.machine());
        all.set(way.machine());
      }
      loads.merge(
          machines,
          new Load(headsAndTails.work[op], headsAndTails.head[op], headsAndTails.tail[op]),
          Load::plus);
    }
    long bound = shared(all, loads);
    for (List<Integer> machines :
        loads.keySet().stream().filter(set -> set.size() > 1).limit(MOST_SETS).toList()) {
      BitSet group = new BitSet();
      machines.forEach(group::set);
      bound = Math.max(bound, shared(group, loads));
    }
    return bound;
  }

  private static long shared(BitSet group, Map<List<Integer>, Load> loads) {
    Load sum = new Load(0, Long.MAX_VALUE, Long.MAX_VALUE);
    for (Map.Entry<List<Integer>, Load> entry : loads.entrySet()) {
      if (contains(group, entry.getKey())) {
        sum = sum.plus(entry.getValue());
      }
    }
    return sum.head - Math.floorDiv(-sum.work, group.cardinality()) + sum.tail;
  }

  private static boolean contains(BitSet group, List<Integer> machines) {
    for (int machine : machines) {
      if (!group.get(machine)) {
        return false;
      }
    }
    return true;
  }
}
