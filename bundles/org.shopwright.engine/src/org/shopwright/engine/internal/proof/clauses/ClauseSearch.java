package org.shopwright.engine.internal.proof.clauses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shopwright.engine.internal.proof.clauses.SolvedTimes.SolvedLoad;
import org.shopwright.engine.internal.proof.learning.Atoms;
import org.shopwright.engine.internal.proof.learning.CostLimit;
import org.shopwright.engine.internal.proof.learning.LearningSolver;
import org.shopwright.engine.internal.proof.model.EndCost;
import org.shopwright.engine.internal.proof.model.ProofMachine;
import org.shopwright.engine.internal.proof.model.ProofMethod;
import org.shopwright.engine.internal.proof.model.ProofSchedule;
import org.shopwright.engine.internal.proof.model.ProofShop;
import org.shopwright.engine.internal.proof.model.ProofStep;
import org.shopwright.engine.internal.proof.model.TimeMap;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Schedule;

/**
 * The exact search that knows every rule. Jobs and the orders on machines are stated at once;
 * changeovers, full loads and capacities only where a solution breaks them.
 */
public final class ClauseSearch implements ProofMethod {
  private static final int READING_WORK = 600;

  private final ProofShop shop;
  private final WorkCounter counter;
  private final LearningSolver solver;
  private final ShopVariables variables;
  private final MachineOrders orders;
  private final LoadClauses loads;
  private final NeighbourClauses neighbours;
  private final CapacityClauses capacities;
  private final Map<Goal, CostLimit> sums = new EnumMap<>(Goal.class);

  /** Prepares a search in which these goals can get ceilings. */
  public ClauseSearch(ProofShop shop, Set<Goal> goals, WorkCounter counter) {
    this.shop = shop;
    this.counter = counter;
    solver = new LearningSolver(counter);
    variables = new ShopVariables(shop, solver);
    orders = new MachineOrders(variables);
    loads = new LoadClauses(variables, orders);
    neighbours = new NeighbourClauses(variables, orders);
    capacities = new CapacityClauses(variables, orders, counter);
    for (Goal goal : goals) {
      if (goal != Goal.MAKESPAN) {
        sums.put(goal, goal == Goal.CHANGEOVERS ? neighbours.total() : sumOverJobs(goal));
      }
    }
  }

  private CostLimit sumOverJobs(Goal goal) {
    List<Integer> ends = new ArrayList<>();
    List<EndCost> costs = new ArrayList<>();
    for (ProofStep step : shop.steps()) {
      Optional<EndCost> cost = step.cost(goal);
      if (cost.isPresent()) {
        ends.add(variables.of(step).end);
        costs.add(cost.get());
      }
    }
    return solver.sum(ends, costs);
  }

  @Override
  public void limit(Goal goal, long ceiling) {
    solver.restart();
    if (goal != Goal.MAKESPAN) {
      sums.get(goal).lowerTo(ceiling);
      return;
    }
    for (ProofStep step : shop.steps()) {
      limitEnd(step, ceiling - (step.endsJob() ? step.operation().waitAfter() : 0));
    }
  }

  @Override
  public void follow(Schedule guide) {
    List<ProofStep> steps = new ArrayList<>(shop.steps());
    steps.sort(Comparator.comparingLong(step -> guide.start(step.operation().index())));
    Map<Integer, ProofStep> latest = new HashMap<>();
    List<Long> literals = new ArrayList<>();
    for (ProofStep step : steps) {
      int op = step.operation().index();
      int machine = guide.machine(op);
      if (step.canUse(machine)) {
        literals.add(variables.of(step).on(machine));
        literals.add(
            variables
                .of(step)
                .anyOf(it -> it.machine() == machine && it.units().equals(guide.resources(op))));
        ProofStep before = latest.put(machine, step);
        ProofMachine own = shop.machines().get(machine);
        if (before != null && own.hasSequence()) {
          boolean joined =
              own.takesLoads() && guide.start(before.operation().index()) == guide.start(op);
          literals.add(
              joined ? orders.together(own, before, step) : orders.before(own, before, step));
        }
      }
    }
    solver.follow(literals);
  }

  /** Asks that a step start by a time from now on. */
  public void limitStart(ProofStep step, long time) {
    solver.require(Atoms.atMost(variables.of(step).start, time));
  }

  /** Asks that a step end by a time from now on. */
  public void limitEnd(ProofStep step, long time) {
    solver.require(Atoms.atMost(variables.of(step).end, Math.min(TimeMap.NEVER, time)));
  }

  @Override
  public Optional<ProofSchedule> find(long untilWork) {
    while (solver.solve(untilWork)) {
      counter.spend((long) READING_WORK * shop.steps().size());
      SolvedTimes solved = new SolvedTimes(variables, orders, neighbours);
      boolean refined = capacities.forbidOverbooking(solved.occupations);
      for (SolvedLoad load : solved.loads) {
        refined |= loads.forbidOverfull(load.machine(), load.steps());
        refined |=
            neighbours.addIfNeeded(
                load.machine(), load.previous(), load.steps().get(0), load.fits());
      }
      if (!refined) {
        return Optional.of(solved.schedule());
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean isExhausted() {
    return solver.isImpossible();
  }

  @Override
  public boolean isFaithful() {
    return true;
  }
}
