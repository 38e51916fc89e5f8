package org.shopwright.exact;

import com.google.ortools.sat.CpSolverStatus;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.shopwright.engine.Optimizer;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.HardRule;
import org.shopwright.engine.result.Schedule;
import org.shopwright.exact.model.ShopModel;
import org.shopwright.exact.time.KeptRules;
import org.shopwright.exact.time.StepWindows;
import org.shopwright.exact.time.WorkWay;

/** Minimises one goal after another, each with those before it held at their least. */
final class RankedSolve {
  /**
   * Work that still lies beyond a horizon that has doubled this often mostly has no place at all.
   */
  private static final int MOST_DOUBLINGS = 5;

  private final Problem problem;
  private final List<Goal> goals;
  private final ToLongFunction<Goal> known;
  private final Optimizer.Reporter reporter;

  private final KeptRules kept;

  /**
   * It is compared with the schedules that the shop could have without it, which stay unreported.
   */
  private final Optional<Schedule> fullPlan;

  /** A full plan that is not known to hold keeps its pins, which would make any proof trivial. */
  private final boolean proves;

  /** The proved values of the goals so far. */
  private final Map<Goal, Long> settled = new EnumMap<>(Goal.class);

  private volatile Optional<Schedule> best;

  RankedSolve(
      Problem problem,
      List<Goal> goals,
      Optional<Schedule> start,
      ToLongFunction<Goal> known,
      Optimizer.Reporter reporter) {
    this.problem = problem;
    this.goals = goals;
    this.known = known;
    this.reporter = reporter;
    best = start;
    boolean pinsAll = problem.pins().size() == problem.operations().size();
    fullPlan = start.filter(any -> pinsAll);
    proves = !pinsAll || start.isPresent();
    KeptRules all = KeptRules.of(problem);
    kept =
        fullPlan.isEmpty()
            ? all
            : new KeptRules(
                all.all().stream().filter(it -> it.kind() != HardRule.RuleKind.PIN).toList());
  }

  void run() {
    for (Goal goal : goals) {
      if (!decidesNothing(goal)) {
        if (!settle(goal)) {
          return;
        }
        settled.put(goal, best.orElseThrow().value(goal));
      }
    }
    if (proves && goals.equals(problem.goals()) && (fullPlan.isEmpty() || fullPlan.equals(best))) {
      reporter.schedule(best.orElseThrow(), true);
    }
  }

  /**
   * Such a goal is 0 in every schedule. Leaving it out makes the next goal's bounds hold for all.
   */
  private boolean decidesNothing(Goal goal) {
    return switch (goal) {
      case TARDINESS, LATE_JOBS -> problem.jobs().stream().allMatch(it -> it.due().isEmpty());
      case CHANGEOVERS -> problem.machines().stream().allMatch(it -> it.changeovers().isNone());
      default -> false;
    };
  }

  /** Tells whether the best schedule is now proved the least in a goal. */
  private boolean settle(Goal goal) {
    long least = known.applyAsLong(goal);
    long end = best.map(Schedule::makespan).orElseGet(() -> StepWindows.likelyEnd(problem));
    long reach = end + Math.max(0, end - problem.now()) / 2;
    for (int doublings = 0; !meets(goal, least) && !reporter.shouldStop(); doublings++) {
      if (doublings > MOST_DOUBLINGS) {
        reporter.unable(
            "it cannot rule out schedules that put work off very far, so it gives only bounds");
        break;
      }
      Map<Goal, Long> limits = new EnumMap<>(settled);
      best.ifPresent(schedule -> limits.put(goal, schedule.value(goal)));
      ShopModel model = new ShopModel(problem, kept, Optional.of(goal), limits, reach);
      CpSatRun run = new CpSatRun(model, problem, reporter);
      best.ifPresent(run::startFrom);
      long enough = least;
      CpSolverStatus status =
          run.minimize(this::keep, bound -> raise(goal, bound), () -> meets(goal, enough));
      if (status == CpSolverStatus.INFEASIBLE) {
        if (best.isPresent()) {
          throw new IllegalStateException("The model refuses a valid schedule");
        }
        new ConflictFilter(problem, reporter, reach).run();
        return false;
      }
      least = Math.max(least, run.bound());
      raise(goal, run.bound());
      if (status != CpSolverStatus.OPTIMAL) {
        break;
      }
      if (!meets(goal, least) && !run.overruns()) {
        reporter.unable(
            "a step has over %,d ways to pick its people and tools, so it gives only bounds"
                .formatted(WorkWay.MOST_TEAMS));
        break;
      }
      reach = 2 * model.horizon() - problem.now();
    }
    return meets(goal, least);
  }

  private boolean meets(Goal goal, long least) {
    return best.filter(it -> it.value(goal) <= least).isPresent();
  }

  private synchronized void keep(Schedule found) {
    if (best.isEmpty() || Arrays.compare(values(found), values(best.get())) < 0) {
      best = Optional.of(found);
      if (fullPlan.isEmpty()) {
        reporter.schedule(found, false);
      }
    }
  }

  private long[] values(Schedule schedule) {
    return goals.stream().mapToLong(schedule::value).toArray();
  }

  /** A later goal's bound holds only for the schedules that are best in the goals before it. */
  private void raise(Goal goal, long bound) {
    if (proves && settled.isEmpty()) {
      reporter.bound(goal, bound);
    } else if (proves) {
      reporter.boundInRank(goal, bound);
    }
  }
}
