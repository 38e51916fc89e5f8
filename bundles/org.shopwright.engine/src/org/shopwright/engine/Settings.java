package org.shopwright.engine;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How to solve. It is immutable: each {@code with} method returns a changed copy. */
public final class Settings {
  /** The search with a fixed amount of work, seed 0 and every core. */
  public static final Settings DEFAULT =
      new Settings(Solver.SEARCH, null, 0, Runtime.getRuntime().availableProcessors());

  private final Solver solver;
  private final @Nullable Duration timeLimit;
  private final long seed;
  private final int threads;

  private Settings(Solver solver, @Nullable Duration timeLimit, long seed, int threads) {
    this.solver = solver;
    this.timeLimit = timeLimit;
    this.seed = seed;
    this.threads = threads;
  }

  /** Chooses the solver. */
  public Settings withSolver(Solver chosen) {
    return new Settings(chosen, timeLimit, seed, threads);
  }

  /** Solves by the wall clock instead of doing a fixed amount of work. */
  public Settings withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("The time limit must not be negative: " + limit);
    }
    return new Settings(solver, limit, seed, threads);
  }

  /** Chooses the search's random numbers. */
  public Settings withSeed(long chosen) {
    return new Settings(solver, timeLimit, chosen, threads);
  }

  /** Sets the most threads to use. Without a time limit this does not change the schedule. */
  public Settings withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("There must be at least 1 thread, not " + count);
    }
    return new Settings(solver, timeLimit, seed, count);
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
}
