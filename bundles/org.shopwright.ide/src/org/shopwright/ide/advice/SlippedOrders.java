package org.shopwright.ide.advice;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.advice.DelayChains.ChainStep;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.report.TimeFormat;

/** A later due date for one order that the chains of several late ones queue behind. */
final class SlippedOrders {
  private static final int CHOICE = 4;

  /** An order slips by so many days, or in a shop without dates by so many times its own work. */
  private static final int[] DELAYS = {2, 7};

  private final Trials trials;
  private final Analysis shop;
  private final Schedule schedule;
  private final Days days;

  private SlippedOrders(Trials trials) {
    this.trials = trials;
    shop = trials.shop();
    schedule = trials.schedule();
    days = Days.of(shop);
  }

  /** Returns the most helpful slip, to a date no later than the order then needs. */
  static List<Trial> of(Trials trials, List<ChainStep> chains) {
    return new SlippedOrders(trials).find(chains);
  }

  /**
   * A new date for one order must buy the old dates of several, or of the one that was asked about.
   */
  static boolean isWorthIt(Trials trials, Schedule slipped) {
    List<String> rescued = new Outcome(trials.schedule(), slipped).rescued();
    return trials.job().map(rescued::contains).orElse(rescued.size() > 1);
  }

  private List<Trial> find(List<ChainStep> chains) {
    Problem problem = schedule.problem();
    Map<Job, Double> blame = new LinkedHashMap<>();
    for (ChainStep step : chains) {
      if (step.queued()) {
        Job job = problem.jobs().get(problem.operations().get(step.blocker()).job());
        if (job.due().isPresent() && !trials.job().equals(Optional.of(job.name()))) {
          blame.merge(
              job,
              step.pressure() * schedule.workingTime(step.blocker()) / Math.max(1, job.weight()),
              Double::sum);
        }
      }
    }
    List<Job> worst = DelayChains.worst(blame, CHOICE);
    Map<Measure, Job> choice = new LinkedHashMap<>();
    for (int delay : DELAYS) {
      worst.forEach(job -> choice.put(measure(job, later(job, delay)), job));
    }
    return trials.helpful(List.copyOf(choice.keySet())).stream()
        .filter(it -> isWorthIt(trials, it.schedule()))
        .limit(1)
        .map(it -> tightened(choice.get(it.measure()), it))
        .toList();
  }

  private long later(Job job, int delay) {
    long from = Math.max(job.due().orElseThrow(), schedule.jobEnd(job.index()));
    long work = job.operations().stream().mapToLong(it -> schedule.workingTime(it.index())).sum();
    return days.time().isDated() ? endOfDay(days.later(from, delay)) : from + delay * work;
  }

  private Trial tightened(Job job, Trial loose) {
    Schedule found = loose.schedule();
    long end =
        found.problem().jobs().stream()
            .filter(it -> it.name().equals(job.name()))
            .mapToLong(it -> found.jobEnd(it.index()))
            .findFirst()
            .orElseThrow();
    long due = days.time().isDated() ? endOfDay(end) : end;
    return Optional.of(due)
        .filter(it -> it > job.due().orElseThrow())
        .flatMap(it -> trials.estimate(measure(job, it)))
        .filter(it -> !trials.isBetter(found, it.schedule()) && isWorthIt(trials, it.schedule()))
        .orElse(loose);
  }

  private long endOfDay(long moment) {
    return days.time().timeOf(days.at(moment - 1).toLocalDate().plusDays(1).atStartOfDay());
  }

  private Measure measure(Job job, long due) {
    ScenarioText text = new ScenarioText(shop);
    JobDeclaration declared = shop.sourceMap().orElseThrow().job(job.index());
    TimeFormat time = days.time();
    text.replace(declared, Spans.of(declared, Literals.JOB_DECLARATION__DUE), time.deadline(due));
    return new Measure(
        Measure.Effort.SLIPPED_ORDER,
        job.name() + " slips",
        "Letting "
            + job.name()
            + " slip from "
            + time.deadlineWithDay(job.due().orElseThrow())
            + " to "
            + time.deadlineWithDay(due),
        text.declarations());
  }
}
