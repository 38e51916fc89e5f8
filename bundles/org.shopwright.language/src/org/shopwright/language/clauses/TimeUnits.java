package org.shopwright.language.clauses;

import static org.shopwright.language.clauses.Clause.word;

import java.util.List;

/** The units of time. */
final class TimeUnits {

  static final List<Clause> ALL =
      List.of(
          word("s").mistakenAs("sec", "secs", "second", "seconds").help("Seconds."),
          word("min").mistakenAs("mins", "minute", "minutes").help("Minutes."),
          word("m").help("Minutes."),
          word("h").mistakenAs("hr", "hrs", "hour", "hours").help("Hours."),
          word("d").mistakenAs("day", "days").help("Days of 24 hours."));

  private TimeUnits() {}
}
