package org.shopwright.ide.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.shopwright.engine.Settings;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.ide.advice.DelayChains.ChainStep;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.shop.Named;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Spelling;
import org.shopwright.report.ShopReport;

/**
 * Finds remedies for late orders. It estimates many measures along the chains of those orders, and
 * schedules the most promising as their scenarios would be.
 */
public final class Advisor {
  /** So many measures are scheduled in full. */
  private static final int MOST_REMEDIES = 6;

  /** About this share of the time goes to the estimates. */
  private static final double ESTIMATING_SHARE = 0.4;

  /** A measure with the result of its scenario. */
  private record Proved(Trial trial, Result result) {
    Schedule schedule() {
      return result.schedule().orElseThrow();
    }
  }

  private final Trials trials;
  private final AdviceProgress progress;

  private Advisor(Trials trials, AdviceProgress progress) {
    this.trials = trials;
    this.progress = progress;
  }

  /**
   * Returns the advice, which is the same every time. Once it is cancelled, it has only the
   * remedies that were finished.
   *
   * @param report the shop's own schedule
   * @param settings those that gave it; their time limit does not count here
   * @param job the one order to help, if not all
   * @throws EditRefusedException if the shop has no valid schedule, or no such order
   */
  public static Advice advise(
      Analysis shop,
      ShopReport report,
      Settings settings,
      Optional<String> job,
      AdviceProgress progress)
      throws EditRefusedException {
    Result result = validResult(report);
    Schedule schedule = result.schedule().orElseThrow();
    List<Job> late =
        asked(shop, schedule, job).stream()
            .filter(it -> schedule.tardiness(it.index()) > 0)
            .toList();
    if (late.isEmpty()) {
      return new Advice(List.of(), job.map(it -> it + " is not late.").orElse("No order is late."));
    }
    String state =
        late.size() == 1
            ? late.get(0).name()
                + " is late by "
                + shop.timeFormat().forReading().duration(schedule.tardiness(late.get(0).index()))
                + "."
            : late.size() + " orders are late.";
    try (Trials trials = new Trials(shop, result, settings, job, progress)) {
      List<Remedy> remedies = new Advisor(trials, progress).remedies();
      return new Advice(
          remedies,
          remedies.isEmpty() && !progress.isCancelled()
              ? state
                  + " Nothing that was tried helps: overtime, a further shift, machine or person, a transfer lot, a later service stop, or letting another order slip."
              : state);
    }
  }

  static Result validResult(ShopReport report) throws EditRefusedException {
    Result result = report.result();
    if (result == null || !report.isValid()) {
      boolean missesDeadline =
          report.findings().stream()
              .anyMatch(it -> it.isError() && it.code().startsWith("deadline-"));
      throw new EditRefusedException(
          "The shop has no valid schedule to start from. "
              + (missesDeadline
                  ? "Write `due` in place of the `deadline` that is missed, and ask again."
                  : "Mend its errors first."));
    }
    return result;
  }

  private static List<Job> asked(Analysis shop, Schedule schedule, Optional<String> job)
      throws EditRefusedException {
    List<String> names = shop.declarations().jobs().stream().map(Named::getName).toList();
    if (job.isPresent() && !names.contains(job.get())) {
      throw unknown("job", job.get(), names);
    }
    return schedule.problem().jobs().stream()
        .filter(it -> job.orElse(it.name()).equals(it.name()))
        .toList();
  }

  static EditRefusedException unknown(String kind, String name, List<String> known) {
    return new EditRefusedException(
        "There is no "
            + kind
            + " "
            + Names.shown(name)
            + "."
            + Spelling.closest(name, known)
                .map(it -> " Did you mean " + Names.shown(it) + "?")
                .orElse(""));
  }

  private List<Remedy> remedies() {
    List<ChainStep> chains = DelayChains.of(trials.schedule(), trials.job());
    List<Supplier<List<Trial>>> kinds =
        List.of(
            () -> LeastOvertime.of(trials),
            () -> FurtherShift.of(trials, chains),
            () -> SlippedOrders.of(trials, chains),
            () -> FurtherCapacity.of(trials, chains),
            () -> TransferLotChoice.of(trials, chains),
            () -> StopMoves.of(trials, chains));
    List<Trial> promising =
        counted(kinds, Supplier::get, "Trying remedies", 0, ESTIMATING_SHARE).stream()
            .flatMap(List::stream)
            .sorted(bestFirst(Trial::schedule, Trial::measure))
            .toList();
    Set<List<String>> seen = new HashSet<>();
    List<Trial> chosen =
        promising.stream()
            .filter(it -> seen.add(it.measure().declarations()))
            .limit(MOST_REMEDIES)
            .toList();
    List<Proved> proved =
        counted(chosen, this::scheduled, "Scheduling the best of them", ESTIMATING_SHARE, 1)
            .stream()
            .flatMap(Optional::stream)
            .sorted(bestFirst(Proved::schedule, it -> it.trial().measure()))
            .toList();
    List<String> names = new ArrayList<>(trials.shop().scenarioNames());
    List<Remedy> remedies = new ArrayList<>();
    for (Proved each : proved) {
      Measure measure = each.trial().measure();
      String name = ScenarioText.unique(measure.name(), names);
      names.add(name);
      String gain =
          new Outcome(trials.schedule(), each.schedule())
              .gain(trials.shop().timeFormat(), trials.job());
      Analysis changed = each.trial().analysis();
      remedies.add(
          new Remedy(
              name,
              measure.cost() + ": " + gain,
              measure.scenario(name),
              changed,
              ShopPipeline.report(changed, each.result())));
    }
    return remedies;
  }

  /** Empty if the measure does not help after all, or its search was cut short. */
  private Optional<Proved> scheduled(Trial trial) {
    return Optional.of(new Proved(trial, trials.solve(trial.analysis())))
        .filter(it -> !progress.isCancelled() && it.result().status() != Status.INVALID)
        .filter(it -> trials.helps(it.schedule(), trials.schedule()))
        .filter(
            it ->
                trial.measure().effort() != Measure.Effort.SLIPPED_ORDER
                    || SlippedOrders.isWorthIt(trials, it.schedule()));
  }

  private <T> Comparator<T> bestFirst(
      Function<T, Schedule> schedule, Function<T, Measure> measure) {
    return Comparator.comparing(schedule, trials.byLateness())
        .thenComparing(it -> measure.apply(it).effort())
        .thenComparingInt(it -> measure.apply(it).declarations().size());
  }

  /** Works on items side by side, while the progress rises from one share to another. */
  private <T, R> List<R> counted(
      List<T> items, Function<T, R> work, String task, double from, double to) {
    AtomicInteger done = new AtomicInteger();
    progress.working(task, from);
    return trials.all(
        items,
        item -> {
          R result = work.apply(item);
          progress.working(task, from + (to - from) * done.incrementAndGet() / items.size());
          return result;
        });
  }
}
