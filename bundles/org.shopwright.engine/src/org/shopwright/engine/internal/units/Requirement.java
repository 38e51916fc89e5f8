package org.shopwright.engine.internal.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Demand;

/**
 * Demands as slots that take one unit each. The work falls into phases, at whose ends the slots
 * that are needed only for its first part give their units back.
 */
final class Requirement {
  static final Requirement NOTHING = new Requirement(List.of(), new PoolUnit[0][]);

  final int size;

  /** The units that can fill each slot. The slots of one demand share the array. */
  final PoolUnit[][] candidates;

  /** The last phase in which each slot is needed. */
  final int[] lastPhase;

  /** The work after which each phase ends; the last lasts to the end of any work. */
  final long[] phaseLimit;

  /** The slots, those with the fewest candidates first, so that others do not take their units. */
  final int[] scarcestFirst;

  /** Each resource's units. */
  final PoolUnit[][] pools;

  Requirement(List<Demand> demands, PoolUnit[][] pools) {
    this.pools = pools;
    List<Demand> slots = new ArrayList<>();
    TreeSet<Long> limits = new TreeSet<>();
    limits.add(Long.MAX_VALUE);
    for (Demand demand : demands) {
      slots.addAll(Collections.nCopies(demand.count(), demand));
      limits.add(demand.first().orElse(Long.MAX_VALUE));
    }
    size = slots.size();
    phaseLimit = limits.stream().mapToLong(Long::longValue).toArray();
    candidates = new PoolUnit[size][];
    lastPhase = new int[size];
    for (int slot = 0; slot < size; slot++) {
      Demand demand = slots.get(slot);
      candidates[slot] =
          slot > 0 && slots.get(slot - 1) == demand
              ? candidates[slot - 1]
              : demand.candidates().stream()
                  .flatMap(it -> Arrays.stream(pools[it]))
                  .toArray(PoolUnit[]::new);
      lastPhase[slot] = Arrays.binarySearch(phaseLimit, demand.first().orElse(Long.MAX_VALUE));
    }
    scarcestFirst =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingInt(slot -> candidates[slot].length))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Returns for how much of some work a slot is needed. */
  long workOf(int slot, long work) {
    return Math.min(work, phaseLimit[lastPhase[slot]]);
  }
}
