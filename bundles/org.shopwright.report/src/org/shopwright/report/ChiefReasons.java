package org.shopwright.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.shopwright.engine.result.Lateness.Cause;

/**
 * Picks what a late job's reason says, and in which order. In most dated shops the longest delay is
 * the nights, which a planner can hardly change, so the longest that can be changed leads.
 *
 * @param delays all of the job's time, the longest first
 */
record ChiefReasons(List<TimeSpent> delays, long tardiness, TimeFormat time) {
  /**
   * A wait that is less than this part of the job's open time, and of its lateness, is no cause.
   */
  private static final int SMALLEST_PART = 10;

  /**
   * All of a job's time that has one cause and source.
   *
   * @param personal whether it is due to people or tools
   * @param words what follows "it waits 3h"
   * @param inBrief the same for a table
   */
  record TimeSpent(Cause cause, boolean personal, long duration, String words, String inBrief) {
    boolean isClosedTime() {
      return cause == Cause.CLOSED && !personal;
    }

    boolean canBeChanged() {
      return cause != Cause.OWN_WORK && cause != Cause.OWN_WAIT && !isClosedTime();
    }
  }

  /** "it waits 6 for Press behind B; its own work takes 6". A breakdown is always named. */
  String sentence() {
    List<TimeSpent> waits =
        delays.stream().filter(it -> it.cause() != Cause.OWN_WORK && !it.isClosedTime()).toList();
    Optional<TimeSpent> leading = leading();
    List<TimeSpent> named =
        Stream.of(
                leading.stream(),
                waits.stream().limit(1),
                waits.stream().filter(it -> it.cause() == Cause.DOWN).limit(1))
            .flatMap(Function.identity())
            .distinct()
            .toList();
    long rest = total(it -> waits.contains(it) && !named.contains(it));
    String waiting =
        "it waits "
            + Phrasing.list(
                named.stream().map(it -> time.work(it.duration()) + it.words()).toList(),
                named.size())
            + (rest > 0 ? ", plus " + time.work(rest) + " elsewhere" : "");
    long closed = total(TimeSpent::isClosedTime);
    String own =
        "its own work takes "
            + time.work(total(it -> it.cause() == Cause.OWN_WORK))
            + (closed > 0 ? ", and closed time adds " + time.duration(closed) : "");
    if (waits.isEmpty()) {
      return own;
    }
    return leading.isPresent() ? waiting + "; " + own : own + "; " + waiting;
  }

  /** The leading cause in a few words; failing one, the longest part of the job's time. */
  String inBrief() {
    return leading()
        .or(() -> delays.stream().findFirst())
        .map(TimeSpent::inBrief)
        .orElse("own work");
  }

  /** A wait for someone who is off shift holds the nights too, so any other wait goes first. */
  private Optional<TimeSpent> leading() {
    long least = Math.min(tardiness, total(it -> it.cause() != Cause.CLOSED) / SMALLEST_PART);
    return delays.stream()
        .filter(it -> it.canBeChanged() && it.duration() >= least)
        .min(Comparator.comparing(it -> it.cause() == Cause.CLOSED));
  }

  private long total(Predicate<TimeSpent> counted) {
    return delays.stream().filter(counted).mapToLong(TimeSpent::duration).sum();
  }
}
