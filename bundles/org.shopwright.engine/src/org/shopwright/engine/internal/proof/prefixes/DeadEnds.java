package org.shopwright.engine.internal.proof.prefixes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Goal;

/**
 * The prefixes that cannot be completed within the ceilings. Nor can any other that has the same
 * steps left, the same families on its machines, and no earlier time or lower cost.
 */
final class DeadEnds {
  /** Numbers to keep at most: 64 MB. */
  private static final int MOST_NUMBERS = 8_000_000;

  /** The states, one after another, of prefixes that have these steps left. */
  private static final class Frontier {
    final long open;
    long[] numbers = {};
    int size;

    Frontier(long open) {
      this.open = open;
    }
  }

  private final SchedulePrefix prefix;
  private final PrefixShop shop;
  private final WorkCounter counter;
  private final Map<Long, Frontier> frontiers = new HashMap<>();

  /** The machines with a sequence, twins side by side. */
  private final int[] machines;

  /** Whether all changeovers of each take one time. */
  private final boolean[] uniform;

  private final boolean timeless;
  private final long[] buffer;
  private int kept;

  /** With {@code timeless}, no time can keep a prefix from being completed. */
  DeadEnds(SchedulePrefix prefix, boolean timeless, WorkCounter counter) {
    this.timeless = timeless;
    this.prefix = prefix;
    this.counter = counter;
    shop = prefix.shop;
    machines =
        IntStream.range(0, shop.machines.length)
            .filter(it -> shop.single[it] && shop.eligible[it] != 0)
            .boxed()
            .sorted(Comparator.comparingInt(shop.shop::firstTwin))
            .mapToInt(Integer::intValue)
            .toArray();
    uniform = new boolean[shop.machines.length];
    for (int machine : machines) {
      Changeovers changeovers = shop.machines[machine].machine().changeovers();
      uniform[machine] = changeovers.overrides().isEmpty() && changeovers.forbidden().isEmpty();
    }
    buffer = new long[1 + Goal.values().length + shop.size + 3 * machines.length];
  }

  /**
   * Returns the prefix's state: a key, and numbers none of which is the better for being greater. A
   * family stands there with both signs, so that only the same one compares.
   */
  long[] state(long[] spent) {
    int size = 1;
    for (long cost : spent) {
      buffer[size++] = cost;
    }
    for (long rest = prefix.open; rest != 0; rest &= rest - 1) {
      int step = Long.numberOfTrailingZeros(rest);
      if (!timeless && (shop.follows[step] & ~prefix.open) != 0) {
        buffer[size++] = prefix.starts[step];
      }
    }
    int first = size;
    for (int i = 0; i < machines.length; i++) {
      int machine = machines[i];
      first =
          i > 0 && shop.shop.firstTwin(machine) == shop.shop.firstTwin(machines[i - 1])
              ? first
              : size;
      if ((shop.eligible[machine] & prefix.open) != 0) {
        size =
            shop.changesOver(machine)
                ? addFamily(machine, first, size)
                : addTime(machine, first, size);
      }
    }
    long key = prefix.open;
    for (int i = spent.length + 1; i < size; i++) {
      key = buffer[i] < 0 ? key * 0x9E3779B97F4A7C15L + buffer[i] : key;
    }
    buffer[0] = key * 0x9E3779B97F4A7C15L;
    counter.spend(100 + 5L * size);
    return Arrays.copyOf(buffer, size);
  }

  /** Twins could change places, so their entries are sorted from the first one's on. */
  private int addTime(int machine, int first, int size) {
    long time = timeless ? 0 : Math.max(prefix.free[machine], prefix.firstUse[machine]);
    int place = size;
    for (; place > first && buffer[place - 1] > time; place--) {
      buffer[place] = buffer[place - 1];
    }
    buffer[place] = time;
    return size + 1;
  }

  private int addFamily(int machine, int first, int size) {
    int last = prefix.last[machine];
    long family = 1;
    if (last >= 0) {
      boolean over =
          uniform[machine] && (shop.families[last] & shop.eligible[machine] & prefix.open) == 0;
      family = over ? 2 : 3 + Long.numberOfTrailingZeros(shop.families[last]);
    }
    long time = timeless ? 0 : prefix.free[machine];
    int place = size;
    for (;
        place > first
            && (buffer[place - 3] > family
                || buffer[place - 3] == family && buffer[place - 1] > time);
        place -= 3) {
      System.arraycopy(buffer, place - 3, buffer, place, 3);
    }
    buffer[place] = family;
    buffer[place + 1] = -family;
    buffer[place + 2] = time;
    return size + 3;
  }

  boolean covers(long[] state) {
    Frontier known = frontiers.get(state[0]);
    if (known == null || known.open != prefix.open) {
      return false;
    }
    for (int at = known.size - state.length; at >= 0; at -= state.length) {
      counter.spend(8);
      if (isAtMost(known.numbers, at, state, 0, state.length)) {
        return true;
      }
    }
    return false;
  }

  void add(long[] state) {
    if (kept > MOST_NUMBERS) {
      return;
    }
    Frontier known = frontiers.computeIfAbsent(state[0], any -> new Frontier(prefix.open));
    if (known.open != prefix.open) {
      return;
    }
    counter.spend(150 + 8L * known.size / state.length);
    for (int at = known.size - state.length; at >= 0; at -= state.length) {
      if (isAtMost(state, 0, known.numbers, at, state.length)) {
        known.size -= state.length;
        System.arraycopy(known.numbers, known.size, known.numbers, at, state.length);
      }
    }
    if (known.size == known.numbers.length) {
      kept += known.size + 2 * state.length;
      known.numbers = Arrays.copyOf(known.numbers, 2 * known.size + state.length);
    }
    System.arraycopy(state, 0, known.numbers, known.size, state.length);
    known.size += state.length;
  }

  private static boolean isAtMost(long[] one, int at, long[] other, int otherAt, int length) {
    for (int i = 1; i < length; i++) {
      if (one[at + i] > other[otherAt + i]) {
        return false;
      }
    }
    return true;
  }
}
