package org.shopwright.engine.problem;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;

/**
 * What daylight saving does to shifts that follow the wall clock.
 *
 * @param gained the times that the shifts cover only because the clocks have changed
 * @param lost the times that they no longer cover
 */
record ClockChanges(List<Interval> gained, List<Interval> lost) {
  static final ClockChanges NONE = new ClockChanges(List.of(), List.of());

  /** Compares shifts in elapsed seconds from a start with the same shifts by the wall clock. */
  static ClockChanges of(WorkingTime shifts, ZonedDateTime start, Interval span) {
    ZoneRules rules = start.getZone().getRules();
    List<Interval> gained = new ArrayList<>();
    List<Interval> lost = new ArrayList<>();
    long from = Math.max(0, span.start());
    while (from < span.end()) {
      Instant instant = start.toInstant().plusSeconds(from);
      ZoneOffsetTransition next = rules.nextTransition(instant);
      long to =
          next == null
              ? span.end()
              : Math.min(span.end(), next.toEpochSecond() - start.toEpochSecond());
      long ahead =
          rules.getOffset(instant).getTotalSeconds() - (long) start.getOffset().getTotalSeconds();
      if (ahead != 0) {
        List<Interval> elapsed = shifts.stretchesBetween(from, to);
        List<Interval> byClock =
            shifts.stretchesBetween(from + ahead, to + ahead).stream()
                .map(it -> new Interval(it.start() - ahead, it.end() - ahead))
                .toList();
        gained.addAll(Intervals.minus(byClock, elapsed));
        lost.addAll(Intervals.minus(elapsed, byClock));
      }
      from = to;
    }
    return new ClockChanges(Intervals.merged(gained), Intervals.merged(lost));
  }
}
