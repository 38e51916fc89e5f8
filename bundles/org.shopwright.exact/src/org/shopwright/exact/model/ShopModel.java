package org.shopwright.exact.model;

import static org.shopwright.exact.model.ModelWriter.minus;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.HardRule.RuleKind;
import org.shopwright.engine.result.Schedule;
import org.shopwright.exact.time.KeptRules;
import org.shopwright.exact.time.ModelTooLarge;
import org.shopwright.exact.time.ShopHours;
import org.shopwright.exact.time.StepWindows;
import org.shopwright.exact.time.WorkWay;

/**
 * A shop as a CP-SAT model that minimises one goal. Every valid schedule within the limits has a
 * solution that is no worse. A solution is in turn a schedule, unless a step of it reaches {@link
 * StepWindows the horizon} or takes a {@link WorkWay#loose loose} way.
 */
public final class ShopModel {
  /** The solver tells its bounds as doubles, which are exact up to here. */
  private static final double LARGEST_OBJECTIVE = 0x1p52;

  private final ModelWriter model = new ModelWriter();
  private final Problem problem;
  private final Optional<Goal> goal;
  private final StepWindows windows;
  private final List<ModelStep> steps = new ArrayList<>();
  private final List<NeighbourCircuit> circuits = new ArrayList<>();
  private final JobRules jobs;

  /** Whether all steps end before the horizon. */
  private final Literal fits;

  /**
   * Builds the model.
   *
   * @param goal what to minimise; without one, any solution will do
   * @param limits the most that some goals may come to
   * @param reach a moment that the horizon is to lie beyond
   * @throws ModelTooLarge if it is
   */
  public ShopModel(
      Problem problem, KeptRules kept, Optional<Goal> goal, Map<Goal, Long> limits, long reach) {
    this.problem = problem;
    this.goal = goal;
    windows = new StepWindows(problem, kept, limits, reach);
    ShopHours hours = new ShopHours(problem, windows.horizon());
    Map<Integer, Long> loads = SharedLoads.longestLoads(problem);
    for (Operation step : problem.operations()) {
      Long load = loads.get(step.index());
      OptionalLong longest = load == null ? OptionalLong.empty() : OptionalLong.of(load);
      steps.add(new ModelStep(model, problem, step, windows, hours, longest));
    }
    jobs = new JobRules(model, problem, steps, kept);
    jobs.add();
    SharedLoads.add(model, problem, steps);
    Set<Goal> measured = EnumSet.noneOf(Goal.class);
    measured.addAll(limits.keySet());
    goal.ifPresent(measured::add);
    addCapacities(hours, kept, measured.contains(Goal.CHANGEOVERS));
    fits = model.all(steps.stream().map(it -> it.inside).toArray(Literal[]::new));
    for (Goal each : measured) {
      LinearExpr value = valueOf(each);
      if (limits.containsKey(each)) {
        model.atMost(value, limits.get(each));
      }
      if (goal.equals(Optional.of(each))) {
        // Of two solutions with the same value, one that is a schedule is the better.
        model.cp.minimize(
            model.isAlways(fits)
                ? value
                : LinearExpr.newBuilder().addTerm(value, 2).add(fits.not()));
      }
    }
  }

  public CpModel cp() {
    return model.cp;
  }

  public Optional<Goal> goal() {
    return goal;
  }

  public long horizon() {
    return windows.horizon();
  }

  /** Returns the bound on the goal that a bound on the objective gives. */
  public long goalBound(double objective) {
    return Math.round(Math.max(0, objective)) / (model.isAlways(fits) ? 1 : 2);
  }

  /** Tells whether a step of a solution is cut off by the horizon. */
  public boolean overruns(ModelValues values) {
    return !values.holds(fits);
  }

  /** Suggests a valid schedule. The solver has to work out the other variables. */
  public void suggest(Schedule schedule) {
    for (ModelStep step : steps) {
      int op = step.operation.index();
      model.hint(step.start.time.getIndex(), schedule.start(op));
      model.hint(step.end.time.getIndex(), schedule.end(op));
      step.work.ways.stream()
          .filter(way -> schedule.choice(op).equals(Optional.of(way.choice())))
          .filter(way -> way.units().equals(schedule.resources(op)))
          .forEach(way -> model.hint(step.work.takes(List.of(way)).getIndex(), 1));
    }
    model.writeHints();
  }

  /** Suggests a value for every variable. */
  public void suggest(List<Long> solution) {
    for (int variable = 0; variable < solution.size(); variable++) {
      model.hint(variable, solution.get(variable));
    }
    model.writeHints();
  }

  /** Returns a solution as a schedule, if it is one. Its steps may idle needlessly. */
  public Optional<Schedule> schedule(ModelValues values) {
    return overruns(values)
        ? Optional.empty()
        : SolutionReader.read(problem, steps, circuits, values);
  }

  private void addCapacities(ShopHours hours, KeptRules kept, boolean countsChangeovers) {
    List<List<ModelStep>> candidates = new ArrayList<>();
    problem.machines().forEach(any -> candidates.add(new ArrayList<>()));
    for (ModelStep step : steps) {
      step.operation.options().forEach(it -> candidates.get(it.machine()).add(step));
    }
    CapacityRules capacities = new CapacityRules(model, problem, hours);
    for (Machine machine : problem.machines()) {
      List<ModelStep> own = candidates.get(machine.index());
      capacities.addMachine(machine, own);
      if (machine.capacity() == 1) {
        new MachineOrder(model, problem, machine, hours, own)
            .add(countsChangeovers, kept.has(RuleKind.FORBIDDEN_CHANGEOVERS, machine.index()))
            .ifPresent(circuits::add);
      }
    }
    List<TimedWork> works = new ArrayList<>(steps.stream().map(it -> it.work).toList());
    circuits.forEach(it -> works.addAll(it.staffed().values()));
    capacities.addResources(works);
    new PooledLimits(model, problem, hours, steps).add();
  }

  private LinearExpr valueOf(Goal goal) {
    LinearExprBuilder sum = LinearExpr.newBuilder();
    List<Job> dated = problem.jobs().stream().filter(it -> it.due().isPresent()).toList();
    double most = 0;
    switch (goal) {
      case MAKESPAN -> {
        long last = problem.jobs().stream().mapToLong(this::latestEnd).max().orElse(0);
        IntVar makespan = model.number(0, last);
        problem.jobs().forEach(job -> model.atLeast(makespan, jobs.endOf(job)));
        sum.add(makespan);
      }
      case TARDINESS -> {
        for (Job job : dated) {
          long latest = Math.max(0, latestEnd(job) - job.due().orElseThrow());
          IntVar late = model.number(0, latest);
          model.atMost(minus(jobs.endOf(job), late), job.due().orElseThrow());
          sum.addTerm(late, job.weight());
          most += (double) latest * job.weight();
        }
      }
      case LATE_JOBS -> {
        for (Job job : dated) {
          Literal late = model.flag();
          model.atMost(jobs.endOf(job), job.due().orElseThrow(), late.not());
          sum.add(late);
        }
      }
      case FLOW_TIME -> {
        for (Job job : problem.jobs()) {
          sum.add(jobs.endOf(job)).add(-job.release());
          most += latestEnd(job);
        }
      }
      case CHANGEOVERS -> circuits.forEach(it -> sum.add(it.time()));
    }
    if (most > LARGEST_OBJECTIVE) {
      throw new ModelTooLarge();
    }
    return sum.build();
  }

  private long latestEnd(Job job) {
    return steps.get(job.last().index()).end.latest + job.last().waitAfter();
  }
}
