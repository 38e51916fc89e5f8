package org.shopwright.benchmarks.solving;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.Settings;
import org.shopwright.engine.internal.check.Placement;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/**
 * The usual interval model for OR-Tools CP-SAT, with its default parameters. Building the model is
 * not charged to its time, it need only minimise the measured value, and its schedule is shifted
 * left before it is measured.
 */
final class CpSat {
  private final Problem problem;
  private final CpModel model = new CpModel();
  private final long horizon;
  private final List<IntVar> starts = new ArrayList<>();
  private final List<LinearExpr> ends = new ArrayList<>();
  private final List<List<Literal>> choices = new ArrayList<>();
  private final List<List<IntervalVar>> onMachine = new ArrayList<>();

  private CpSat(Problem problem, Objective measured) {
    this.problem = problem;
    horizon =
        problem.operations().stream()
            .mapToLong(it -> it.options().stream().mapToLong(Option::duration).max().orElseThrow())
            .sum();
    problem.machines().forEach(machine -> onMachine.add(new ArrayList<>()));
    problem.operations().forEach(this::add);
    onMachine.forEach(model::addNoOverlap);
    if (measured == Objective.MAKESPAN) {
      minimizeMakespan();
    } else {
      minimizeTardiness();
    }
  }

  static Attempt solve(Problem problem, Settings settings, Objective measured) {
    CompiledProblem shop = new CompiledProblem(problem);
    if (!shop.isPlain) {
      throw new IllegalArgumentException(
          "The CP-SAT model knows only routes, alternatives and due dates");
    }
    Loader.loadNativeLibraries();
    CpSat built = new CpSat(problem, measured);
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setMaxTimeInSeconds(settings.timeLimit().orElse(Duration.ofSeconds(1)).toNanos() / 1e9)
        .setNumWorkers(settings.threads())
        .setRandomSeed((int) settings.seed());
    long begin = System.nanoTime();
    CpSolverStatus status = solver.solve(built.model);
    double seconds = Attempt.secondsSince(begin);
    if (status == CpSolverStatus.UNKNOWN) {
      return new Attempt(Optional.empty(), 0, seconds);
    }
    if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
      throw new IllegalStateException("CP-SAT says " + status + ": " + built.model.validate());
    }
    Schedule schedule = Timetable.of(shop, built.sequences(solver)).schedule();
    return new Attempt(Optional.of(schedule), Math.round(solver.bestObjectiveBound()), seconds);
  }

  private void add(Operation operation) {
    IntVar start = model.newIntVar(0, horizon, "");
    starts.add(start);
    if (operation.step() > 1) {
      model.addGreaterOrEqual(start, ends.get(operation.index() - 1));
    }
    if (operation.options().size() > 1) {
      addAlternatives(operation.options(), start);
      return;
    }
    Option only = operation.options().get(0);
    ends.add(LinearExpr.affine(start, 1, only.duration()));
    choices.add(List.of(model.trueLiteral()));
    onMachine.get(only.machine()).add(model.newFixedSizeIntervalVar(start, only.duration(), ""));
  }

  private void addAlternatives(List<Option> ways, IntVar start) {
    long[] durations = ways.stream().mapToLong(Option::duration).toArray();
    IntVar duration = model.newIntVarFromDomain(Domain.fromValues(durations), "");
    IntVar end = model.newIntVar(0, horizon, "");
    model.newIntervalVar(start, duration, end, "");
    List<Literal> chosen = new ArrayList<>();
    for (Option way : ways) {
      BoolVar here = model.newBoolVar("");
      model.addEquality(duration, way.duration()).onlyEnforceIf(here);
      onMachine
          .get(way.machine())
          .add(model.newOptionalFixedSizeIntervalVar(start, way.duration(), here, ""));
      chosen.add(here);
    }
    model.addExactlyOne(chosen);
    ends.add(end.build());
    choices.add(chosen);
  }

  private void minimizeMakespan() {
    IntVar makespan = model.newIntVar(0, horizon, "");
    model.addMaxEquality(makespan, problem.jobs().stream().map(this::end).toList());
    model.minimize(makespan);
  }

  private void minimizeTardiness() {
    LinearExprBuilder cost = LinearExpr.newBuilder();
    for (Job job : problem.jobs()) {
      if (job.due().isPresent()) {
        long due = job.due().getAsLong();
        IntVar late = model.newIntVar(0, Math.max(0, horizon - due), "");
        LinearExpr overrun = LinearExpr.affine(end(job), 1, -due);
        model.addMaxEquality(late, List.of(overrun, LinearExpr.constant(0)));
        cost.addTerm(late, job.weight());
      }
    }
    model.minimize(cost);
  }

  private LinearExpr end(Job job) {
    return ends.get(job.last().index());
  }

  private int[][] sequences(CpSolver solver) {
    List<List<Placement>> lists = new ArrayList<>();
    problem.machines().forEach(machine -> lists.add(new ArrayList<>()));
    for (Operation operation : problem.operations()) {
      int op = operation.index();
      int way = 0;
      while (!solver.booleanValue(choices.get(op).get(way))) {
        way++;
      }
      int machine = operation.options().get(way).machine();
      long start = solver.value(starts.get(op));
      lists.get(machine).add(new Placement(op, machine, start, solver.value(ends.get(op))));
    }
    return lists.stream()
        .map(
            list ->
                list.stream().sorted(Placement.BY_TIME).mapToInt(Placement::operation).toArray())
        .toArray(int[][]::new);
  }
}
