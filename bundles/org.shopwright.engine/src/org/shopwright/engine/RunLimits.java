package org.shopwright.engine;

import java.time.Duration;
import org.shopwright.engine.internal.search.Budget;

/** When a solver must stop: at its time limit, or when the caller cancels. */
final class RunLimits {
  /** Stands for no limit, and keeps nanoseconds from overflowing. */
  private static final Duration TEN_YEARS = Duration.ofDays(3650);

  private final Settings settings;
  private final Progress progress;
  private final long begin;
  private final boolean fixedWork;

  /** The share of the usual fixed work that a search gets. */
  private final double workShare;

  /** The time limit counts from {@code begin}, a reading of {@link System#nanoTime}. */
  RunLimits(Settings settings, Progress progress, long begin) {
    this(settings, progress, begin, false, 1);
  }

  private RunLimits(
      Settings settings, Progress progress, long begin, boolean fixedWork, double workShare) {
    this.workShare = workShare;
    this.fixedWork = fixedWork;
    this.settings = settings;
    this.progress = progress;
    this.begin = begin;
  }

  Settings settings() {
    return settings;
  }

  /** Returns the same limits with only one of so many equal parts of the time. */
  RunLimits share(int parts) {
    Settings shorter =
        settings
            .timeLimit()
            .map(it -> settings.withTimeLimit(it.dividedBy(parts)))
            .orElse(settings);
    return new RunLimits(shorter, progress, begin);
  }

  /** Returns a share of the work of a run without a time limit, which is cancelled at this one. */
  RunLimits fixedWork(double share) {
    return new RunLimits(settings, progress, begin, true, share);
  }

  /** Returns the limits for a share of the time that is left. */
  RunLimits shareOfRest(double share) {
    return new RunLimits(
        settings.withTimeLimit(Duration.ofNanos((long) (share * Math.max(0, nanosLeft())))),
        progress,
        System.nanoTime());
  }

  /** Returns the work of a search of so many operations without a time limit. */
  long work(int size) {
    return (long) (workShare * settings.workShare() * Budget.fixedWork(size));
  }

  /** Returns a fixed amount of work, which is hurried if the time limit comes near. */
  Budget budget(long work) {
    return settings.timeLimit().isPresent()
        ? restOfTime(0).fixedPart(work)
        : Budget.ofWork(work, settings.threads());
  }

  /** Returns the time that is left, less some to spare. */
  Budget restOfTime(long spare) {
    return Budget.timed(nanosLeft() - spare, settings.threads());
  }

  boolean isTimed() {
    return !fixedWork && settings.timeLimit().isPresent();
  }

  boolean isCancelled() {
    return progress.isCancelled() || fixedWork && nanosLeft() <= 0;
  }

  /** The same, whatever the time. */
  boolean isCancelledByCaller() {
    return progress.isCancelled();
  }

  boolean mustStop() {
    return isCancelled() || nanosLeft() <= 0;
  }

  long nanosLeft() {
    Duration limit = settings.timeLimit().orElse(TEN_YEARS);
    Duration bounded = limit.compareTo(TEN_YEARS) > 0 ? TEN_YEARS : limit;
    return bounded.toNanos() - (System.nanoTime() - begin);
  }
}
