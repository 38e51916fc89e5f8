package org.shopwright.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Schedule;

/** How to solve. It is immutable: each method that sets something returns a changed copy. */
public final class Settings {
  /** The search with a fixed amount of work, seed 0 and every core. */
  public static final Settings DEFAULT = new Settings(new Values());

  /** Nobody changes them once they belong to settings. */
  private static final class Values {
    Solver solver = Solver.SEARCH;
    @Nullable Duration timeLimit;
    long seed;
    int threads = Runtime.getRuntime().availableProcessors();
    @Nullable Schedule start;
    @Nullable Optimizer optimizer;
    @Nullable Baseline baseline;
    long freeze;
    Stability stability = Stability.NORMAL;
    double workShare = 1;
    boolean measuresAgainstFresh = true;

    Values copy() {
      Values copy = new Values();
      copy.solver = solver;
      copy.timeLimit = timeLimit;
      copy.seed = seed;
      copy.threads = threads;
      copy.start = start;
      copy.optimizer = optimizer;
      copy.baseline = baseline;
      copy.freeze = freeze;
      copy.stability = stability;
      copy.workShare = workShare;
      copy.measuresAgainstFresh = measuresAgainstFresh;
      return copy;
    }
  }

  private final Values values;

  private Settings(Values values) {
    this.values = values;
  }

  private Settings with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new Settings(copy);
  }

  /** Chooses the solver. */
  public Settings withSolver(Solver chosen) {
    return with(it -> it.solver = chosen);
  }

  /** Solves by the wall clock instead of doing a fixed amount of work. */
  public Settings withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("The time limit must not be negative: " + limit);
    }
    return with(it -> it.timeLimit = limit);
  }

  /** Does the fixed amount of work, whatever time limit was set. */
  public Settings withoutTimeLimit() {
    return with(it -> it.timeLimit = null);
  }

  /** Chooses the search's random numbers. */
  public Settings withSeed(long chosen) {
    return with(it -> it.seed = chosen);
  }

  /** Sets the most threads to use. Without a time limit this does not change the schedule. */
  public Settings withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("There must be at least 1 thread, not " + count);
    }
    return with(it -> it.threads = count);
  }

  /**
   * Continues from a schedule: if it is valid for the problem to solve, the result is never worse.
   * One that breaks a constraint is passed over. Jobs, machines and resources are matched by name,
   * so it may be a schedule of another {@code Problem} object; if the names or the numbers of steps
   * differ, solving throws an {@link IllegalArgumentException}. Of a baseline, only the freeze then
   * holds: the search takes every gain.
   */
  public Settings startingFrom(Schedule schedule) {
    return with(it -> it.start = schedule);
  }

  /**
   * Runs an optimizer after the solver, which then gets only a quarter of any time limit. It is not
   * run with a baseline, which it could not hold to. {@link Solver#EXACT} has its own rules for
   * both.
   */
  public Settings withOptimizer(Optimizer chosen) {
    return with(it -> it.optimizer = chosen);
  }

  /**
   * Stays close to an earlier schedule. New work is fitted in, and the search changes the rest only
   * where that clearly pays. The paper's algorithm changes it only to keep pins and lags.
   */
  public Settings withBaseline(Baseline earlier) {
    return with(it -> it.baseline = earlier);
  }

  /** Solves afresh, whatever baseline and freeze were set. */
  public Settings withoutBaseline() {
    return with(it -> it.baseline = null);
  }

  /**
   * Lets the steps that the baseline starts within this time of now keep their machine and order,
   * unless a pin or an edit rules that out. Other work waits behind them, for as long as they still
   * start within this time.
   */
  public Settings withFreeze(long time) {
    if (time < 0 || time > Problem.MAX_TIME) {
      throw new IllegalArgumentException(
          "A freeze must be from 0 to " + Problem.MAX_TIME + ", not " + time);
    }
    return with(it -> it.freeze = time);
  }

  /** Sets how firmly the schedule holds to its baseline. */
  public Settings withStability(Stability chosen) {
    return with(it -> it.stability = chosen);
  }

  /** Returns the solver. */
  public Solver solver() {
    return values.solver;
  }

  /** Returns the time limit; without one, the same problem always gives the same schedule. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(values.timeLimit);
  }

  /** Returns the seed. */
  public long seed() {
    return values.seed;
  }

  /** Returns the most threads to use. */
  public int threads() {
    return values.threads;
  }

  /** Returns the schedule to stay close to, if there is one. */
  public Optional<Baseline> baseline() {
    return Optional.ofNullable(values.baseline);
  }

  /** Returns for how long from now the baseline is frozen; 0 if it is not. */
  public long freeze() {
    return values.freeze;
  }

  /** Returns how firmly the schedule holds to its baseline. */
  public Stability stability() {
    return values.stability;
  }

  /** Returns these settings for the engine's own solver alone, with no schedule to start from. */
  Settings alone() {
    return with(
        it -> {
          it.start = null;
          it.optimizer = null;
          it.solver = it.solver == Solver.EXACT ? Solver.SEARCH : it.solver;
        });
  }

  /** Does only a share of the fixed work. */
  Settings withWorkShare(double share) {
    return with(it -> it.workShare = share);
  }

  double workShare() {
    return values.workShare;
  }

  /** Mends a baseline without making a fresh schedule to measure the result by. */
  Settings withoutMeasure() {
    return with(it -> it.measuresAgainstFresh = false);
  }

  boolean measuresAgainstFresh() {
    return values.measuresAgainstFresh && values.solver == Solver.SEARCH;
  }

  Optional<Schedule> start() {
    return Optional.ofNullable(values.start);
  }

  Optional<Optimizer> optimizer() {
    return Optional.ofNullable(values.optimizer);
  }
}
