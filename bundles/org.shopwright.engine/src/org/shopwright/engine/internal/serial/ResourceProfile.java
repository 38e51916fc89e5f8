package org.shopwright.engine.internal.serial;

import java.util.Arrays;

/** The units of one resource that are in use, as a step function of time. */
final class ResourceProfile {
  /** The answer when there is room. */
  static final long ROOM = -1;

  /** {@code used[i]} holds from {@code times[i]} to the next time; neighbours always differ. */
  private long[] times = new long[8];

  private long[] used = new long[8];
  private int size;

  ResourceProfile() {
    clear();
  }

  void clear() {
    times[0] = Long.MIN_VALUE;
    used[0] = 0;
    size = 1;
  }

  /** Takes units for a stretch of time; a negative number gives them back. */
  void add(long from, long to, long units) {
    if (from < to) {
      int first = split(from);
      int next = split(to);
      for (int i = first; i < next; i++) {
        used[i] += units;
      }
      join(next);
      join(first);
    }
  }

  /** Returns when the use that first exceeds a level in a stretch falls to it again, or room. */
  long excessEnd(long from, long to, long level) {
    for (int i = floor(from); i < size && Math.max(from, times[i]) < to; i++) {
      if (used[i] > level) {
        while (used[i] > level) {
          i++;
        }
        return times[i];
      }
    }
    return ROOM;
  }

  /** The same where the capacity varies: returns when the first lack of so many units may end. */
  long shortageEnd(long from, long to, long units, Roster roster) {
    for (int i = floor(from); i < size && times[i] < to; i++) {
      long time = Math.max(from, times[i]);
      while (used[i] > 0 && time < Math.min(to, times[i + 1])) {
        long next = Math.min(times[i + 1], roster.nextChange(time));
        if (used[i] + units > roster.unitsAt(time)) {
          return next;
        }
        time = next;
      }
    }
    return ROOM;
  }

  private int floor(long time) {
    int found = Arrays.binarySearch(times, 0, size, time);
    return found >= 0 ? found : -found - 2;
  }

  private int split(long time) {
    int i = floor(time);
    if (times[i] == time) {
      return i;
    }
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      used = Arrays.copyOf(used, 2 * size);
    }
    System.arraycopy(times, i, times, i + 1, size - i);
    System.arraycopy(used, i, used, i + 1, size - i);
    size++;
    times[i + 1] = time;
    return i + 1;
  }

  private void join(int i) {
    if (used[i] == used[i - 1]) {
      size--;
      System.arraycopy(times, i + 1, times, i, size - i);
      System.arraycopy(used, i + 1, used, i, size - i);
    }
  }
}
