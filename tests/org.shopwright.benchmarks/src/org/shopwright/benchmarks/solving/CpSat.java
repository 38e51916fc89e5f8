package org.shopwright.benchmarks.solving;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.Optimizer;
import org.shopwright.engine.Settings;
import org.shopwright.engine.internal.transform.LeftShift;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.result.HardRule;
import org.shopwright.engine.result.Schedule;
import org.shopwright.exact.CpSatOptimizer;

/**
 * CP-SAT on its own: the exact solver's model and parameters, without the search's schedule and
 * bounds. It need only minimise the measured value, and its schedule is moved up before it is
 * measured. Building the model counts towards its time; loading the library does not.
 */
final class CpSat implements Optimizer.Reporter {
  private final Settings settings;
  private final long begin = System.nanoTime();
  private Optional<Schedule> best = Optional.empty();
  private long bound;

  static {
    ProblemBuilder tiny = Problem.builder();
    tiny.job("J").step(tiny.machine("M"), 1);
    Attempt warmUp =
        solve(tiny.build(), Settings.DEFAULT.withTimeLimit(Duration.ofMinutes(1)), Goal.MAKESPAN);
    if (warmUp.schedule().isEmpty()) {
      throw new IllegalStateException("CP-SAT does not run");
    }
  }

  private CpSat(Settings settings) {
    this.settings = settings;
  }

  static Attempt solve(Problem problem, Settings settings, Objective measured) {
    return solve(problem, settings, Attempt.goal(measured));
  }

  static Attempt solve(Problem problem, Settings settings, Goal measured) {
    CpSat run = new CpSat(settings);
    CpSatOptimizer.optimize(problem, List.of(measured), Optional.empty(), any -> 0, run);
    return run.attempt();
  }

  private synchronized Attempt attempt() {
    double seconds = Attempt.secondsSince(begin);
    return new Attempt(best.map(LeftShift::of), bound, seconds);
  }

  @Override
  public synchronized void schedule(Schedule schedule, boolean optimal) {
    best = Optional.of(schedule);
  }

  @Override
  public synchronized void bound(Goal goal, long value) {
    bound = Math.max(bound, value);
  }

  @Override
  public void impossible(List<HardRule> conflict) {
    System.err.println("CP-SAT finds the shop impossible: " + conflict);
  }

  @Override
  public void boundInRank(Goal goal, long value) {
    bound(goal, value);
  }

  @Override
  public void unable(String reason) {
    System.err.println("CP-SAT gives up: " + reason);
  }

  @Override
  public int threads() {
    return settings.threads();
  }

  @Override
  public long seed() {
    return settings.seed();
  }

  @Override
  public Optional<Duration> timeLeft() {
    Duration limit = settings.timeLimit().orElse(Duration.ofSeconds(1));
    return Optional.of(
        Duration.ofNanos(Math.max(0, limit.toNanos() - (System.nanoTime() - begin))));
  }

  @Override
  public boolean shouldStop() {
    return timeLeft().orElseThrow().isZero();
  }
}
