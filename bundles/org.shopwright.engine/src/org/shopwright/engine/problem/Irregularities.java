package org.shopwright.engine.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** All that overrides a calendar's repeating shifts. Each list wins over those before it. */
record Irregularities(
    ClockChanges clock, List<Interval> closed, List<Interval> overtime, List<Interval> down) {
  static final Irregularities NONE =
      new Irregularities(ClockChanges.NONE, List.of(), List.of(), List.of());

  List<Interval> closures() {
    return Intervals.plus(Intervals.minus(closed, overtime), down);
  }

  /** Returns what they come to, in order of time. */
  List<Deviation> deviations() {
    List<Interval> working = Intervals.plus(Intervals.minus(clock.gained(), closed), overtime);
    List<Interval> idle = Intervals.plus(Intervals.minus(clock.lost(), overtime), closures());
    List<Deviation> all = new ArrayList<>();
    Intervals.minus(working, down).forEach(span -> all.add(new Deviation(span, true)));
    idle.forEach(span -> all.add(new Deviation(span, false)));
    all.sort(Comparator.comparingLong(deviation -> deviation.span().start()));
    return List.copyOf(all);
  }
}
