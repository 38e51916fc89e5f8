package org.shopwright.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.shopwright.engine.internal.check.Checker;
import org.shopwright.engine.internal.diagnosis.Diagnosis;
import org.shopwright.engine.internal.transform.LeftShift;
import org.shopwright.engine.internal.transform.ScheduleTransfer;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation;

/** {@link Solver#EXACT}: a run of the search, and then the installed optimizer from its result. */
final class ExactRun {
  private static final Duration USUAL_LIMIT = Duration.ofSeconds(60);

  /** Up to this many operations, the search's fixed work mostly finds the best schedule. */
  private static final int SMALL = 150;

  /** Beyond that, the search gets a share of the time that would be all of it at this size. */
  private static final double OUT_OF_REACH = 2_500;

  private static final double LARGEST_SHARE = 0.9;

  private final Problem problem;
  private final Settings settings;
  private final Progress progress;
  private final RunLimits limits;

  ExactRun(Problem problem, Settings asked, Progress progress) {
    this.problem = problem;
    this.progress = progress;
    settings = asked.withSolver(Solver.SEARCH).withTimeLimit(asked.timeLimit().orElse(USUAL_LIMIT));
    limits = new RunLimits(settings, progress, System.nanoTime());
  }

  Result solve() {
    Optional<Schedule> given =
        settings
            .start()
            .map(it -> LeftShift.of(ScheduleTransfer.to(problem, it)))
            .filter(Checker::approves);
    SolverResult searched = search(given.isPresent());
    List<Violation> diagnosis = Diagnosis.of(problem);
    if (diagnosis.stream().anyMatch(Violation::isError)
        || given.isEmpty()
            && (searched.isSettled() || searched.schedule().isEmpty() || limits.isCancelled())) {
      return searched;
    }
    OutsideSchedules outside = new OutsideSchedules(problem, diagnosis, limits);
    SolverResult first = given.map(it -> orGiven(searched, it, outside)).orElse(searched);
    if (first.isSettled() || limits.mustStop()) {
      return first;
    }
    if (given.isPresent()) {
      progress.improved(first);
    }
    return new OptimizerRun(first, outside, limits)
        .run(settings.optimizer().orElse(ExactRun::runInstalled), progress);
  }

  /** Where a schedule is given, the search is only for its bounds, and for any easy gain. */
  private SolverResult search(boolean hasStart) {
    int size = problem.operations().size();
    boolean timed = size > SMALL && !hasStart;
    double share = timed ? Math.min(LARGEST_SHARE, size / OUT_OF_REACH) : 0.5;
    RunLimits own = limits.shareOfRest(share);
    Progress relayed =
        new Progress() {
          @Override
          public void improved(Result best) {
            if (!hasStart) {
              progress.improved(best);
            }
          }

          @Override
          public boolean isCancelled() {
            return timed ? own.isCancelled() : own.mustStop();
          }
        };
    Settings alone = own.settings().alone();
    return SchedulerRun.solve(problem, timed ? alone : alone.withoutTimeLimit(), relayed);
  }

  /** The given schedule stays unless it is beaten. With a baseline it always does. */
  private SolverResult orGiven(SolverResult searched, Schedule given, OutsideSchedules outside) {
    Optional<Schedule> found =
        searched.schedule().filter(any -> searched.status() != Status.INVALID);
    boolean beaten = found.filter(it -> it.beats(given)).isPresent();
    if (beaten && settings.baseline().isEmpty()) {
      return searched;
    }
    SolverResult kept = outside.resultOf(given, searched.bounds());
    return searched.status() == Status.OPTIMAL && !beaten ? kept.provedOptimal() : kept;
  }

  /** It is looked up only now, so that no other run loads it. */
  private static void runInstalled(Problem problem, Result searched, Optimizer.Reporter reporter) {
    ServiceLoader.load(Optimizer.class, Optimizer.class.getClassLoader())
        .findFirst()
        .ifPresentOrElse(
            it -> it.optimize(problem, searched, reporter),
            () -> reporter.unable("it is not installed; add the library org.shopwright.exact"));
  }
}
