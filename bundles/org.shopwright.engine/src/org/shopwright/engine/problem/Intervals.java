package org.shopwright.engine.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Lists of intervals that are sorted and apart. */
final class Intervals {
  private Intervals() {}

  /** Returns such a list for any intervals. */
  static List<Interval> merged(List<Interval> intervals) {
    List<Interval> sorted = new ArrayList<>(intervals);
    sorted.removeIf(interval -> interval.length() == 0);
    sorted.sort(Comparator.comparingLong(Interval::start));
    List<Interval> apart = new ArrayList<>();
    for (Interval next : sorted) {
      int last = apart.size() - 1;
      if (last >= 0 && next.start() <= apart.get(last).end()) {
        Interval before = apart.get(last);
        apart.set(last, new Interval(before.start(), Math.max(before.end(), next.end())));
      } else {
        apart.add(next);
      }
    }
    return List.copyOf(apart);
  }

  /** Adds more intervals, less their parts before 0. */
  static List<Interval> plus(List<Interval> known, List<Interval> more) {
    List<Interval> all = new ArrayList<>(known);
    for (Interval interval : more) {
      long end = RangeChecks.time("The end of an interval", Math.max(0, interval.end()));
      all.add(new Interval(Math.max(0, interval.start()), end));
    }
    return merged(all);
  }

  /** Returns the parts of the first list that the second leaves. */
  static List<Interval> minus(List<Interval> whole, List<Interval> cuts) {
    List<Interval> left = new ArrayList<>();
    for (Interval interval : whole) {
      long from = interval.start();
      for (int i = Math.max(0, countStartingBy(cuts, from) - 1);
          i < cuts.size() && cuts.get(i).start() < interval.end();
          i++) {
        if (cuts.get(i).start() > from) {
          left.add(new Interval(from, cuts.get(i).start()));
        }
        from = Math.max(from, cuts.get(i).end());
      }
      if (from < interval.end()) {
        left.add(new Interval(from, interval.end()));
      }
    }
    return left;
  }

  static int countStartingBy(List<Interval> sorted, long time) {
    int low = 0;
    int high = sorted.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted.get(middle).start() <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
