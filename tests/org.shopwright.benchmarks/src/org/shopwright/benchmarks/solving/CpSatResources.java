package org.shopwright.benchmarks.solving;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shopwright.engine.Settings;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/**
 * CP-SAT's usual model for the makespan of a shop with resources, but without calendars or
 * changeovers. The candidates of a demand form one cumulative pool, so equal people cause no
 * symmetry.
 */
final class CpSatResources {
  private record PoolUse(IntervalVar interval, int units) {}

  private final Problem problem;
  private final CpModel model = new CpModel();
  private final List<IntVar> starts = new ArrayList<>();
  private final List<IntVar> ends = new ArrayList<>();
  private final List<List<Literal>> choices = new ArrayList<>();
  private final Map<Integer, List<PoolUse>> machines = new LinkedHashMap<>();
  private final Map<List<Integer>, List<PoolUse>> pools = new LinkedHashMap<>();

  private CpSatResources(Problem problem) {
    this.problem = problem;
    long horizon = CpSat.allWork(problem);
    problem.operations().forEach(operation -> add(operation, horizon));
    for (Job job : problem.jobs()) {
      job.after()
          .forEach(other -> follow(problem.jobs().get(other).last().index(), job.first().index()));
      IntStream.range(job.first().index(), job.last().index()).forEach(op -> follow(op, op + 1));
    }
    machines.forEach((machine, uses) -> limit(uses, problem.machines().get(machine).capacity()));
    pools.forEach(
        (candidates, uses) -> limit(uses, candidates.stream().mapToInt(this::unitsOf).sum()));
    IntVar makespan = model.newIntVar(0, horizon, "");
    model.addMaxEquality(
        makespan, problem.jobs().stream().map(job -> ends.get(job.last().index())).toList());
    model.minimize(makespan);
  }

  static Attempt solve(Problem problem, Settings settings) {
    Loader.loadNativeLibraries();
    CpSatResources built = new CpSatResources(problem);
    return CpSat.run(built.model, settings, built::schedule);
  }

  private void add(Operation operation, long horizon) {
    long[] durations = operation.choices().stream().mapToLong(Choice::duration).toArray();
    IntVar start = model.newIntVar(operation.earliestStart(), horizon, "");
    IntVar duration = model.newIntVarFromDomain(Domain.fromValues(durations), "");
    IntVar end = model.newIntVar(0, horizon, "");
    IntervalVar whole = model.newIntervalVar(start, duration, end, "");
    List<Literal> chosen = new ArrayList<>();
    for (Choice choice : operation.choices()) {
      BoolVar here = model.newBoolVar("");
      model.addEquality(duration, choice.duration()).onlyEnforceIf(here);
      IntervalVar interval =
          durations.length == 1
              ? whole
              : model.newOptionalFixedSizeIntervalVar(start, choice.duration(), here, "");
      machines
          .computeIfAbsent(choice.machine(), any -> new ArrayList<>())
          .add(new PoolUse(interval, 1));
      choice
          .demands()
          .forEach(
              it ->
                  pools
                      .computeIfAbsent(it.candidates(), any -> new ArrayList<>())
                      .add(new PoolUse(interval, it.count())));
      chosen.add(here);
    }
    model.addExactlyOne(chosen);
    starts.add(start);
    ends.add(end);
    choices.add(chosen);
  }

  private void follow(int first, int second) {
    model.addGreaterOrEqual(
        starts.get(second),
        LinearExpr.affine(ends.get(first), 1, problem.operations().get(first).waitAfter()));
  }

  private void limit(List<PoolUse> uses, int capacity) {
    if (capacity == 1) {
      model.addNoOverlap(uses.stream().map(PoolUse::interval).toList());
    } else if (capacity < Capacity.UNLIMITED) {
      CumulativeConstraint pool = model.addCumulative(capacity);
      uses.forEach(use -> pool.addDemand(use.interval, use.units));
    }
  }

  private int unitsOf(int resource) {
    return problem.resources().get(resource).capacities().get(0).units();
  }

  /** Hands the units out in order of time; the checker then judges the result. */
  private Schedule schedule(CpSolver solver) {
    long[] start = starts.stream().mapToLong(solver::value).toArray();
    long[] end = ends.stream().mapToLong(solver::value).toArray();
    List<Choice> chosen = new ArrayList<>();
    for (Operation operation : problem.operations()) {
      List<Boolean> taken =
          choices.get(operation.index()).stream().map(solver::booleanValue).toList();
      chosen.add(operation.choices().get(taken.indexOf(true)));
    }
    List<Integer> byTime =
        IntStream.range(0, start.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(op -> start[op]).thenComparingLong(op -> end[op]))
            .toList();
    long[][] free = new long[problem.resources().size()][];
    Arrays.setAll(free, resource -> new long[unitsOf(resource)]);
    List<List<Integer>> units = new ArrayList<>(Collections.nCopies(start.length, List.of()));
    byTime.forEach(
        op ->
            units.set(
                op,
                chosen.get(op).demands().stream()
                    .flatMap(it -> take(it, free, new Interval(start[op], end[op])).stream())
                    .toList()));
    int[][] sequences = new int[problem.machines().size()][];
    Arrays.setAll(
        sequences,
        machine ->
            byTime.stream()
                .filter(op -> chosen.get(op).machine() == machine)
                .mapToInt(Integer::intValue)
                .toArray());
    return Schedule.of(problem, sequences, start, end).with(chosen, units);
  }

  private static List<Integer> take(Demand demand, long[][] free, Interval span) {
    List<Integer> taken = new ArrayList<>();
    for (int resource : demand.candidates()) {
      for (int unit = 0; unit < free[resource].length && taken.size() < demand.count(); unit++) {
        if (free[resource][unit] <= span.start() || span.length() == 0) {
          free[resource][unit] = Math.max(free[resource][unit], span.end());
          taken.add(resource);
        }
      }
    }
    return taken;
  }
}
