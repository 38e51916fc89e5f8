package org.shopwright.benchmarks.solving;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.shopwright.engine.Settings;
import org.shopwright.engine.internal.check.Placement;
import org.shopwright.engine.internal.tied.TiedSearch;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.RankedSolution;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Lag;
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
  private final List<LinearExpr> starts = new ArrayList<>();
  private final List<LinearExpr> ends = new ArrayList<>();
  private final List<List<Literal>> choices = new ArrayList<>();
  private final List<CpSatMachine> machines;

  private CpSat(CompiledProblem shop, Goal measured) {
    problem = shop.problem;
    horizon = shop.isPlain ? allWork(problem) : 2 * EarliestDueDate.schedule(shop).makespan();
    machines = problem.machines().stream().map(it -> new CpSatMachine(model, it, horizon)).toList();
    problem.operations().forEach(this::add);
    LinearExprBuilder changeovers = LinearExpr.newBuilder();
    machines.forEach(it -> it.addSequence(changeovers));
    switch (measured) {
      case MAKESPAN -> minimizeMakespan();
      case TARDINESS -> minimizeTardiness();
      case LATE_JOBS -> minimizeLateJobs();
      case CHANGEOVERS -> model.minimize(changeovers);
      default -> throw new IllegalArgumentException("The CP-SAT model cannot minimise " + measured);
    }
  }

  static Attempt solve(Problem problem, Settings settings, Objective measured) {
    return solve(problem, settings, Attempt.goal(measured));
  }

  static Attempt solve(Problem problem, Settings settings, Goal measured) {
    if (!problem.resources().isEmpty() && measured == Goal.MAKESPAN) {
      return CpSatResources.solve(problem, settings);
    }
    CompiledProblem shop = new CompiledProblem(problem);
    if (!isModelled(shop)) {
      throw new IllegalArgumentException(
          "The CP-SAT model knows no pins, `after`, `nonstop`, lags over several steps,"
              + " steps of length 0 in a calendar, or alternatives with different calendars");
    }
    Loader.loadNativeLibraries();
    CpSat built = new CpSat(shop, measured);
    Optional<TiedSearch> tied = TiedSearch.of(problem);
    return run(
        built.model,
        settings,
        solver -> {
          Schedule untied = Timetable.of(shop, built.sequences(solver)).schedule();
          return tied.flatMap(it -> it.leftShifted(untied))
              .map(RankedSolution::schedule)
              .orElse(untied);
        });
  }

  static Attempt run(CpModel model, Settings settings, Function<CpSolver, Schedule> reader) {
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setMaxTimeInSeconds(settings.timeLimit().orElse(Duration.ofSeconds(1)).toNanos() / 1e9)
        .setNumWorkers(settings.threads())
        .setRandomSeed((int) settings.seed());
    long begin = System.nanoTime();
    CpSolverStatus status = solver.solve(model);
    double seconds = Attempt.secondsSince(begin);
    if (status == CpSolverStatus.UNKNOWN) {
      return new Attempt(Optional.empty(), 0, seconds);
    }
    if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
      throw new IllegalStateException("CP-SAT says " + status + ": " + model.validate());
    }
    Schedule schedule = reader.apply(solver);
    return new Attempt(Optional.of(schedule), Math.round(solver.bestObjectiveBound()), seconds);
  }

  static long allWork(Problem problem) {
    return problem.operations().stream()
        .mapToLong(it -> it.choices().stream().mapToLong(Choice::duration).max().orElseThrow())
        .sum();
  }

  private static boolean isModelled(CompiledProblem shop) {
    boolean modelled = shop.pinnedOperations.length == 0 && !shop.routes.linksJobs;
    modelled &=
        shop.problem.operations().stream()
            .flatMap(it -> it.lags().stream())
            .allMatch(it -> it.ahead() == 1);
    for (int op = 0; op < shop.size && shop.hasCalendars; op++) {
      for (Option way : shop.options[op]) {
        modelled &=
            !shop.nonstop[op]
                && way.duration() > 0
                && shop.calendars[way.machine()] == shop.calendars[shop.options[op][0].machine()];
      }
    }
    return modelled;
  }

  /** An operation's interval is in working time, where it never pauses. */
  private void add(Operation operation) {
    List<Option> ways = operation.options();
    CpSatMachine first = machines.get(ways.get(0).machine());
    IntVar start = model.newIntVar(0, horizon, "");
    LinearExpr end;
    if (ways.size() > 1) {
      end = addAlternatives(operation, start);
    } else {
      end = LinearExpr.affine(start, 1, ways.get(0).duration());
      choices.add(List.of(model.trueLiteral()));
      first.add(operation, start, ways.get(0).duration(), model.trueLiteral());
    }
    starts.add(first.wallClock(start.build(), false));
    ends.add(first.wallClock(end, true));
    int op = operation.index();
    if (operation.step() > 1) {
      long wait = problem.operations().get(op - 1).waitAfter();
      model.addGreaterOrEqual(starts.get(op), LinearExpr.affine(ends.get(op - 1), 1, wait));
      for (Lag lag : problem.operations().get(op - 1).lags()) {
        lag.greatest()
            .ifPresent(
                most ->
                    model.addLessOrEqual(
                        starts.get(op), LinearExpr.affine(ends.get(op - 1), 1, most)));
      }
    } else {
      model.addGreaterOrEqual(starts.get(op), operation.earliestStart());
    }
  }

  private LinearExpr addAlternatives(Operation operation, IntVar start) {
    long[] durations = operation.options().stream().mapToLong(Option::duration).toArray();
    IntVar duration = model.newIntVarFromDomain(Domain.fromValues(durations), "");
    IntVar end = model.newIntVar(0, horizon, "");
    model.newIntervalVar(start, duration, end, "");
    List<Literal> chosen = new ArrayList<>();
    for (Option way : operation.options()) {
      BoolVar here = model.newBoolVar("");
      model.addEquality(duration, way.duration()).onlyEnforceIf(here);
      machines.get(way.machine()).add(operation, start, way.duration(), here);
      chosen.add(here);
    }
    model.addExactlyOne(chosen);
    choices.add(chosen);
    return end.build();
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

  private void minimizeLateJobs() {
    LinearExprBuilder count = LinearExpr.newBuilder();
    for (Job job : problem.jobs()) {
      if (job.due().isPresent()) {
        BoolVar late = model.newBoolVar("");
        model.addLessOrEqual(end(job), job.due().getAsLong()).onlyEnforceIf(late.not());
        count.add(late);
      }
    }
    model.minimize(count);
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
