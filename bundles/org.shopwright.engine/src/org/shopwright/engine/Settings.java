package org.shopwright.engine;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.result.Schedule;

/** How to solve. It is immutable: each method that sets something returns a changed copy. */
public final class Settings {
  /** The search with a fixed amount of work, seed 0 and every core. */
  public static final Settings DEFAULT =
      new Settings(Solver.SEARCH, null, 0, Runtime.getRuntime().availableProcessors(), null, null);

  private final Solver solver;
  private final @Nullable Duration timeLimit;
  private final long seed;
  private final int threads;
  private final @Nullable Schedule start;
  private final @Nullable Optimizer optimizer;

  private Settings(
      Solver solver,
      @Nullable Duration timeLimit,
      long seed,
      int threads,
      @Nullable Schedule start,
      @Nullable Optimizer optimizer) {
    this.solver = solver;
    this.timeLimit = timeLimit;
    this.seed = seed;
    this.threads = threads;
    this.start = start;
    this.optimizer = optimizer;
  }

  /** Chooses the solver. */
  public Settings withSolver(Solver chosen) {
    return new Settings(chosen, timeLimit, seed, threads, start, optimizer);
  }

  /** Solves by the wall clock instead of doing a fixed amount of work. */
  public Settings withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("The time limit must not be negative: " + limit);
    }
    return new Settings(solver, limit, seed, threads, start, optimizer);
  }

  /** Chooses the search's random numbers. */
  public Settings withSeed(long chosen) {
    return new Settings(solver, timeLimit, chosen, threads, start, optimizer);
  }

  /** Sets the most threads to use. Without a time limit this does not change the schedule. */
  public Settings withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("There must be at least 1 thread, not " + count);
    }
    return new Settings(solver, timeLimit, seed, count, start, optimizer);
  }

  /**
   * Continues from a schedule: if it is valid for the problem to solve, the result is never worse.
   * One that breaks a constraint is passed over. Jobs, machines and resources are matched by name,
   * so it may be a schedule of another {@code Problem} object; if the names or the numbers of steps
   * differ, solving throws an {@link IllegalArgumentException}.
   */
  public Settings startingFrom(Schedule schedule) {
    return new Settings(solver, timeLimit, seed, threads, schedule, optimizer);
  }

  /** Runs an optimizer after the solver, which then gets only a quarter of any time limit. */
  public Settings withOptimizer(Optimizer chosen) {
    return new Settings(solver, timeLimit, seed, threads, start, chosen);
  }

  /** Returns the solver. */
  public Solver solver() {
    return solver;
  }

  /** Returns the time limit; without one, the same problem always gives the same schedule. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns the most threads to use. */
  public int threads() {
    return threads;
  }

  Optional<Schedule> start() {
    return Optional.ofNullable(start);
  }

  Optional<Optimizer> optimizer() {
    return Optional.ofNullable(optimizer);
  }
}
