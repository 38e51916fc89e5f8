package org.shopwright.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.internal.bounds.HeadsAndTails;
import org.shopwright.engine.internal.bounds.LowerBounds;
import org.shopwright.engine.internal.check.Checker;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Violation;

/** Turns a solver's solution into a result. Nothing valid leaves here without the checker. */
final class ResultFactory {
  private final CompiledProblem shop;
  private final Timetable timetable;
  private final List<Violation> diagnosis;
  private final Cost bound;

  ResultFactory(CompiledProblem shop, Cost bound, List<Violation> diagnosis) {
    this.shop = shop;
    this.diagnosis = diagnosis;
    timetable = new Timetable(shop);
    // Someone's own schedule is trivially the best that keeps all its pins. What they want to know
    // is how far it is from the best there could be.
    boolean fullPlan = shop.size > 0 && shop.pinnedOperations.length == shop.size;
    this.bound = fullPlan ? boundWithoutPins(shop.problem) : bound;
  }

  private static Cost boundWithoutPins(Problem problem) {
    CompiledProblem free = new CompiledProblem(problem, List.of());
    return LowerBounds.of(free, new HeadsAndTails(free));
  }

  Result resultOf(Solution solution) {
    timetable.load(solution);
    Schedule schedule = timetable.schedule();
    List<Violation> violations = new ArrayList<>(diagnosis);
    if (violations.stream().anyMatch(Violation::isError)) {
      return SolverResult.invalid(Optional.of(PlanSketch.of(schedule)), violations);
    }
    Optional<Violation> beyond = beyondLimit(schedule, solution.cost);
    if (beyond.isPresent()) {
      violations.add(beyond.get());
      return SolverResult.invalid(Optional.empty(), violations);
    }
    if (solution.cost.pinDelay() > 0) {
      for (int op : shop.pinnedOperations) {
        if (timetable.pinDelay(op) > 0) {
          violations.add(new Violation.PinNotMet(op, shop.release[op], schedule.start(op)));
        }
      }
      return SolverResult.invalid(Optional.of(PlanSketch.of(schedule)), violations);
    }
    List<Violation> checked = Checker.check(schedule);
    for (Violation violation : checked) {
      if (violation.isError()) {
        throw new IllegalStateException("The checker refused a solver's schedule: " + violation);
      }
    }
    violations.removeIf(Violation.NeedlessIdle.class::isInstance);
    violations.addAll(checked);
    return SolverResult.valid(schedule, bound, violations);
  }

  private Optional<Violation> beyondLimit(Schedule schedule, Cost cost) {
    long tardiness = 0;
    if (cost.makespan() > Problem.MAX_TIME || cost.tardiness() >= Cost.MOST) {
      for (Job job : shop.problem.jobs()) {
        long end = schedule.jobEnd(job.index());
        tardiness = Cost.add(tardiness, shop.tardinessCost(job.last().index(), end));
        if (end > Problem.MAX_TIME || tardiness == Cost.MOST) {
          return Optional.of(new Violation.BeyondLimit(job.index()));
        }
      }
    }
    return Optional.empty();
  }
}
