package org.shopwright.exact;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.Optimizer;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.exact.model.ModelValues;
import org.shopwright.exact.model.ShopModel;

/** CP-SAT at work on one model, for as long as the engine lets it. */
final class CpSatRun {
  private static final long POLL_MILLIS = 10;

  /** Up to this many operations, a proof is likely enough to be worth all the effort. */
  private static final int WITHIN_REACH = 300;

  /** As in "#Bound 0.31s best:940 next:[851,939] no_lp". */
  private static final Pattern LOGGED_BOUND =
      Pattern.compile("#(?:Bound|\\d+) .* next:\\[(\\d+(?:\\.\\d+)?(?:e\\+\\d+)?),");

  /** The log rounds to nine digits. */
  private static final double LOGGED_ERROR = 1e-8;

  private final ShopModel model;
  private final Problem problem;
  private final Optimizer.Reporter reporter;
  private final String secondWorker;
  private final CpSolver solver = new CpSolver();

  /** An exception must not pass through the native code. */
  private volatile @Nullable RuntimeException failure;

  CpSatRun(ShopModel model, Problem problem, Optimizer.Reporter reporter) {
    this.model = model;
    this.problem = problem;
    this.reporter = reporter;
    // Changeovers add up along a tour, which a linear relaxation bounds well.
    secondWorker =
        model.goal().equals(Optional.of(Goal.CHANGEOVERS)) ? "max_lp" : "quick_restart_no_lp";
  }

  /**
   * Works out the model's other variables for a schedule, since only a whole hint is sure to count.
   */
  void startFrom(Schedule schedule) {
    model.suggest(schedule);
    parameters()
        .setNumWorkers(1)
        .setFixVariablesToTheirHintedValue(true)
        .setStopAfterFirstSolution(true);
    CpSolverStatus status = solve(any -> {}, () -> false);
    if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
      model.suggest(solver.response().getSolutionList());
    }
  }

  /** Minimises the model's goal, and tells of each schedule and bound on the way. */
  CpSolverStatus minimize(Consumer<Schedule> found, LongConsumer raised, BooleanSupplier enough) {
    SatParameters.Builder parameters = parameters();
    // OR-Tools' callback for bounds crashes the JVM in release 9.15, so they come from its log.
    parameters.setLogSearchProgress(true).setLogToStdout(false);
    solver.setLogCallback(line -> boundIn(line).ifPresent(raised));
    return solve(values -> model.schedule(values).ifPresent(found), enough);
  }

  /** Tells whether the model is proved to have no solution, within a time. */
  boolean refutes(Optional<Duration> time) {
    SatParameters.Builder parameters = parameters();
    time.ifPresent(it -> parameters.setMaxTimeInSeconds(it.toMillis() / 1000.0));
    return solve(any -> {}, () -> false) == CpSolverStatus.INFEASIBLE;
  }

  private OptionalLong boundIn(String line) {
    Matcher logged = LOGGED_BOUND.matcher(line);
    if (!logged.lookingAt()) {
      return OptionalLong.empty();
    }
    double bound = Double.parseDouble(logged.group(1));
    return OptionalLong.of(model.goalBound(bound - Math.floor(bound * LOGGED_ERROR)));
  }

  /** Returns the least that the goal can come to, as far as the run has proved. */
  long bound() {
    return model.goalBound(solver.bestObjectiveBound());
  }

  /** Tells whether the best solution reaches the model's horizon. */
  boolean overruns() {
    return model.overruns(solver::value);
  }

  /** Scheduling proofs come from clause learning; linear relaxations and probing rarely pay. */
  private SatParameters.Builder parameters() {
    SatParameters.Builder parameters =
        solver
            .getParameters()
            .clear()
            .setNumWorkers(reporter.threads())
            .setRandomSeed(Long.hashCode(reporter.seed()) & Integer.MAX_VALUE)
            // Ctrl-C belongs to the program around it.
            .setCatchSigintSignal(false)
            .setLinearizationLevel(0)
            .setCpModelProbingLevel(0)
            .setSymmetryLevel(0)
            .setMaxPresolveIterations(1)
            .addExtraSubsolvers("no_lp")
            .addExtraSubsolvers(secondWorker);
    if (problem.operations().size() <= WITHIN_REACH) {
      // The solver then branches and learns on which of two steps goes first.
      parameters
          .setUseStrongPropagationInDisjunctive(true)
          .setUseDynamicPrecedenceInDisjunctive(true);
      if (reporter.threads() == 2) {
        // By default, one of the two would only look for better schedules.
        parameters.setNumFullSubsolvers(2);
      }
    }
    return parameters;
  }

  private CpSolverStatus solve(Consumer<ModelValues> solved, BooleanSupplier enough) {
    ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor(CpSatRun::daemon);
    Runnable poll =
        () -> {
          if (reporter.shouldStop() || enough.getAsBoolean() || failure != null) {
            solver.stopSearch();
          }
        };
    CpSolverSolutionCallback callback =
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            try {
              solved.accept(this::value);
            } catch (RuntimeException thrown) {
              failure = thrown;
            }
          }
        };
    CpSolverStatus status;
    try {
      watch.scheduleWithFixedDelay(poll, 0, POLL_MILLIS, TimeUnit.MILLISECONDS);
      status = solver.solve(model.cp(), callback);
    } finally {
      watch.shutdownNow();
    }
    RuntimeException thrown = failure;
    if (thrown != null) {
      throw thrown;
    }
    if (status == CpSolverStatus.MODEL_INVALID) {
      throw new IllegalStateException("CP-SAT refuses the model: " + solver.getSolutionInfo());
    }
    return status;
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "Shopwright CP-SAT watch");
    thread.setDaemon(true);
    return thread;
  }
}
