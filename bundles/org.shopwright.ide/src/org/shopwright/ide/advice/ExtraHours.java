package org.shopwright.ide.advice;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Interval;
import org.shopwright.report.Phrasing;

/**
 * One stretch of overtime.
 *
 * @param machines the machines, or groups of them, that stay open
 * @param people those who stay
 * @param units how many machines and people that is
 * @param early whether it ends where a shift begins, so that it is shortened at its start
 */
record ExtraHours(
    List<String> machines, List<String> people, int units, Interval span, boolean early) {
  private static final int MOST_NAMES = 4;

  ExtraHours lasting(long length) {
    Interval shorter =
        early
            ? new Interval(span.end() - length, span.end())
            : new Interval(span.start(), span.start() + length);
    return new ExtraHours(machines, people, units, shorter, early);
  }

  /** Whether the two would make one longer stretch for someone. */
  boolean adjoins(ExtraHours other) {
    return span.start() <= other.span.end()
        && other.span.start() <= span.end()
        && !Collections.disjoint(subjects(), other.subjects());
  }

  List<String> subjects() {
    return Stream.concat(machines.stream(), people.stream()).toList();
  }

  /** "4h on Drill with Ann on Tuesday from 14:30". */
  String inWords(Days days) {
    String where = machines.isEmpty() ? "" : " on " + Phrasing.list(machines, MOST_NAMES);
    String who =
        people.isEmpty()
            ? ""
            : (where.isEmpty() ? " for " : " with ") + Phrasing.list(people, MOST_NAMES);
    return days.time().duration(span.length())
        + where
        + who
        + " on "
        + days.day(span.start())
        + " from "
        + days.clock(span.start());
  }
}
