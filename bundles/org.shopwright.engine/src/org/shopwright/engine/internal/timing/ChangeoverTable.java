package org.shopwright.engine.internal.timing;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.shopwright.engine.problem.Changeovers;

/** One machine's changeovers, by family number. */
public final class ChangeoverTable {
  private final long standard;
  private final long[] pairs;
  private final long[] times;

  ChangeoverTable(Changeovers changeovers, Map<String, Integer> families) {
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

  long between(int from, int to) {
    if (pairs.length == 0 || from == to) {
      return from == to ? 0 : standard;
    }
    int override = Arrays.binarySearch(pairs, pair(from, to));
    return override < 0 ? standard : times[override];
  }

  /** Returns a time that no change of family undercuts. */
  public long shortest() {
    return Arrays.stream(times).reduce(standard, Math::min);
  }

  private static long pair(int from, int to) {
    return (long) from << Integer.SIZE | to;
  }
}
