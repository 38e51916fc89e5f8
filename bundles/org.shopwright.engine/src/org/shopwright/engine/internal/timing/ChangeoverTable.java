package org.shopwright.engine.internal.timing;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Setup;

/** One machine's changeovers, by family number. */
public final class ChangeoverTable {
  private final long standard;
  private final long[] pairs;
  private final long[] times;

  /** The family that the machine is set up for, or -1, and what is left of setting it up. */
  private final int held;

  private final long workLeft;

  /** Compiles them for the families that have a number, to which it adds the one that is held. */
  public ChangeoverTable(Machine machine, Map<String, Integer> families) {
    Changeovers changeovers = machine.changeovers();
    Optional<Setup> setup = changeovers.isNone() ? Optional.empty() : machine.setup();
    held =
        setup.isEmpty()
            ? -1
            : families.computeIfAbsent(setup.get().family(), any -> families.size());
    workLeft = setup.isEmpty() ? 0 : setup.get().workLeft();
    standard = changeovers.standard();
    Map<Long, Long> known = new TreeMap<>();
    changeovers
        .overrides()
        .forEach(
            (change, time) -> {
              Integer from = families.get(change.from());
              Integer to = families.get(change.to());
              if (from != null && to != null) {
                known.put(pair(from, to), time);
              }
            });
    pairs = known.keySet().stream().mapToLong(Long::longValue).toArray();
    times = known.values().stream().mapToLong(Long::longValue).toArray();
  }

  /** Returns the time between two families. */
  public long between(int from, int to) {
    if (pairs.length == 0 || from == to) {
      return from == to ? 0 : standard;
    }
    int override = Arrays.binarySearch(pairs, pair(from, to));
    return override < 0 ? standard : times[override];
  }

  /** Returns the time before the machine's first operation. */
  public long first(int family) {
    return held < 0 ? 0 : workLeft + between(held, family);
  }

  /** Returns a time that no change of family undercuts. */
  public long shortest() {
    return Arrays.stream(times).reduce(standard, Math::min);
  }

  private static long pair(int from, int to) {
    return (long) from << Integer.SIZE | to;
  }
}
