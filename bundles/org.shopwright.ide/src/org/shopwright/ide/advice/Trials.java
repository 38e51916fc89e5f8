package org.shopwright.ide.advice;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Settings;
import org.shopwright.engine.WhatIf;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.language.Analysis;

/**
 * Estimates measures side by side, and ranks their schedules by the lateness that is asked about.
 */
final class Trials implements AutoCloseable {
  /** The share of the weighted tardiness that a measure must save, if it saves no order. */
  private static final double LEAST_GAIN = 0.01;

  private final Analysis shop;
  private final Schedule schedule;
  private final Optional<String> job;
  private final WhatIf whatIf;
  private final Progress progress;
  private final ForkJoinPool pool;

  /** What an estimate makes of the unchanged shop. Only a gain beyond that is owed to a measure. */
  private final Schedule control;

  /** With a job, its lateness ranks before all other. */
  Trials(Analysis shop, Result result, Settings settings, Optional<String> job, Progress progress) {
    this.shop = shop;
    this.job = job;
    this.progress = progress;
    schedule = result.schedule().orElseThrow();
    whatIf = WhatIf.of(result, settings.withoutTimeLimit().withThreads(1));
    int threads = settings.threads();
    // A thread that waits for its search must not be replaced, or more than so many would work.
    pool =
        new ForkJoinPool(
            threads,
            ForkJoinPool.defaultForkJoinWorkerThreadFactory,
            Thread.currentThread().getThreadGroup(),
            false,
            0,
            threads,
            0,
            any -> true,
            1,
            TimeUnit.SECONDS);
    control =
        whatIf
            .estimate(schedule.problem(), progress)
            .filter(it -> byLateness().compare(it, schedule) < 0)
            .orElse(schedule);
  }

  Analysis shop() {
    return shop;
  }

  /** The shop's own schedule. */
  Schedule schedule() {
    return schedule;
  }

  /** The job whose lateness was asked about, if only one's was. */
  Optional<String> job() {
    return job;
  }

  /** Empty where the measure breaks a rule, or the search was cancelled. */
  Optional<Trial> estimate(Measure measure) {
    if (progress.isCancelled()) {
      return Optional.empty();
    }
    Analysis changed = shop.withScenario(measure.scenario(measure.name()));
    return changed
        .problem()
        .flatMap(problem -> whatIf.estimate(problem, progress))
        .map(found -> new Trial(measure, changed, found));
  }

  /** Returns the measures that seem to help, the best first, and equals in their given order. */
  List<Trial> helpful(List<Measure> measures) {
    return all(measures, this::estimate).stream()
        .flatMap(Optional::stream)
        .filter(it -> isBetter(it.schedule(), control))
        .sorted(Comparator.comparing(Trial::schedule, byLateness()))
        .toList();
  }

  /** Schedules a changed shop as its scenario would be. */
  Result solve(Analysis changed) {
    return whatIf.solve(changed.problem().orElseThrow(), progress);
  }

  /** Applies a function to all items side by side. It may itself call this method. */
  <T, R> List<R> all(List<T> items, Function<T, R> function) {
    List<ForkJoinTask<R>> tasks =
        items.stream().map(item -> pool.submit(() -> function.apply(item))).toList();
    return tasks.stream().map(ForkJoinTask::join).toList();
  }

  /** Tells whether the job that was asked about, or else the shop, is less late. */
  boolean isBetter(Schedule one, Schedule other) {
    return job.isPresent() ? lateness(one) < lateness(other) : byLateness().compare(one, other) < 0;
  }

  /** Tells whether it is so much less late that a planner would take any trouble for it. */
  boolean helps(Schedule one, Schedule other) {
    return isBetter(one, other)
        && (job.isPresent()
            || one.value(Goal.LATE_JOBS) < other.value(Goal.LATE_JOBS)
            || one.weightedTardiness() <= (1 - LEAST_GAIN) * other.weightedTardiness());
  }

  Comparator<Schedule> byLateness() {
    List<Goal> goals = schedule.problem().goals();
    int late = goals.indexOf(Goal.LATE_JOBS);
    boolean countLeads = late >= 0 && late < goals.indexOf(Goal.TARDINESS);
    return Comparator.comparingLong(this::lateness)
        .thenComparingLong(it -> countLeads ? it.value(Goal.LATE_JOBS) : 0)
        .thenComparingLong(Schedule::weightedTardiness)
        .thenComparingLong(it -> it.value(Goal.LATE_JOBS));
  }

  private long lateness(Schedule of) {
    return job.map(name -> of.problem().jobs().stream().filter(it -> it.name().equals(name)))
        .map(named -> named.mapToLong(it -> of.tardiness(it.index())).sum())
        .orElse(0L);
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
