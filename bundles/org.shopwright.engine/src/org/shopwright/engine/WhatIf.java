package org.shopwright.engine;

import java.util.List;
import java.util.Optional;
import org.shopwright.engine.internal.diagnosis.Diagnosis;
import org.shopwright.engine.internal.scenario.Credit;
import org.shopwright.engine.internal.transform.CanonicalOrder;
import org.shopwright.engine.internal.transform.ScheduleTransfer;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation;

/**
 * Schedules changed versions of a shop so that they can be compared with it. Machines, resources
 * and jobs are matched by name, and all problems must count time from the same start. Its methods
 * may run on several threads at once, and are repeatable without a time limit.
 */
public final class WhatIf {
  /** What all scenarios of a valid schedule share. */
  private record Origin(Schedule schedule, ScenarioSearch search, Credit credit) {}

  private final Settings settings;
  private final Optional<Origin> origin;

  private WhatIf(Result shop, Settings settings) {
    this.settings = settings;
    origin =
        shop.schedule()
            .filter(any -> shop.status() != Status.INVALID)
            .map(it -> ScheduleTransfer.to(CanonicalOrder.of(it.problem()), it))
            .map(
                it ->
                    new Origin(
                        it,
                        new ScenarioSearch(it, settings),
                        new Credit(it, shop.status() == Status.OPTIMAL)));
  }

  /**
   * Starts from a shop's result. Use one for all scenarios of that result, since they share work.
   *
   * @param settings those that gave the result; an optimizer among them is not run
   */
  public static WhatIf of(Result shop, Settings settings) {
    return new WhatIf(shop, settings.alone());
  }

  /**
   * Solves a changed problem, starting from the shop's schedule. A gain counts only as far as it is
   * owed to the change and not to the further search, so a change that cannot matter gives the
   * shop's own schedule. If the shop has no valid schedule, the problem is solved by itself.
   */
  public Result solve(Problem scenario, Progress progress) {
    return run(scenario, progress)
        .map(ScenarioRun::solve)
        .orElseGet(() -> Scheduler.solve(scenario, settings, progress));
  }

  /**
   * Returns a valid schedule of a changed problem in a small part of the time, for choosing the
   * changes that are worth {@link #solve}. It is empty where the shop's schedule does not carry
   * over.
   */
  public Optional<Schedule> estimate(Problem scenario, Progress progress) {
    return run(scenario, progress).flatMap(ScenarioRun::estimate);
  }

  /**
   * Ends a problem's new jobs as soon as can be found without making another job late, or later
   * than it is. Jobs without a due date do not end later either. If the new jobs are then made due
   * at those ends, {@link #solve} keeps all this.
   */
  public Optional<Result> fitIn(Problem withNewJobs, Progress progress) {
    return run(withNewJobs, progress).flatMap(ScenarioRun::fitIn);
  }

  /** Lets a problem's new jobs pass all work that is neither pinned, frozen nor begun. */
  public Optional<Result> rush(Problem withNewJobs, Progress progress) {
    return run(withNewJobs, progress).flatMap(ScenarioRun::rush);
  }

  private Optional<ScenarioRun> run(Problem scenario, Progress progress) {
    List<Violation> diagnosis = Diagnosis.of(scenario);
    return origin
        .filter(any -> diagnosis.stream().noneMatch(Violation::isError))
        .map(
            it ->
                new ScenarioRun(
                    it.schedule(),
                    scenario,
                    diagnosis,
                    settings,
                    it.search(),
                    it.credit(),
                    progress));
  }
}
