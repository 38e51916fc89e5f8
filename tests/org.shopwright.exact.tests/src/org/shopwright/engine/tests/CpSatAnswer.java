package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shopwright.engine.Optimizer;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.internal.transform.LeftShift;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.HardRule;
import org.shopwright.engine.result.Schedule;
import org.shopwright.exact.CpSatOptimizer;

/** What the model alone says about a shop, with none of the engine's bounds or proofs. */
final class CpSatAnswer implements Optimizer.Reporter {
  private final long deadline;
  private final int threads;
  private final List<Schedule> found = new ArrayList<>();
  private final Map<Goal, Long> bounds = new EnumMap<>(Goal.class);
  private boolean optimal;
  private Optional<List<HardRule>> conflict = Optional.empty();
  private Optional<String> excuse = Optional.empty();

  private CpSatAnswer(Duration time, int threads) {
    deadline = System.nanoTime() + time.toNanos();
    this.threads = threads;
  }

  /** Also has the checker and the ticks judge each schedule. */
  static CpSatAnswer of(
      Problem problem, List<Goal> goals, Optional<Schedule> start, Duration time, int threads) {
    CpSatAnswer answer = new CpSatAnswer(time, threads);
    CpSatOptimizer.optimize(problem, goals, start, any -> 0, answer);
    for (Schedule schedule : answer.found) {
      assertEquals(List.of(), Shops.errors(Scheduler.check(LeftShift.of(schedule))));
    }
    return answer;
  }

  /** Solves to the end, on one thread. */
  static CpSatAnswer of(Problem problem, List<Goal> goals, Optional<Schedule> start) {
    return of(problem, goals, start, Duration.ofMinutes(1), 1);
  }

  synchronized Optional<Schedule> best() {
    return found.stream().reduce((earlier, later) -> later);
  }

  synchronized long bound(Goal goal) {
    return bounds.getOrDefault(goal, 0L);
  }

  synchronized boolean isOptimal() {
    return optimal;
  }

  synchronized Optional<List<HardRule>> conflict() {
    return conflict;
  }

  synchronized Optional<String> excuse() {
    return excuse;
  }

  @Override
  public synchronized void schedule(Schedule schedule, boolean proved) {
    found.add(schedule);
    optimal = proved;
  }

  @Override
  public synchronized void bound(Goal goal, long value) {
    bounds.merge(goal, value, Math::max);
  }

  @Override
  public synchronized void impossible(List<HardRule> rules) {
    conflict = Optional.of(rules);
  }

  @Override
  public void boundInRank(Goal goal, long value) {}

  @Override
  public synchronized void unable(String reason) {
    excuse = Optional.of(reason);
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public long seed() {
    return 0;
  }

  @Override
  public Optional<Duration> timeLeft() {
    return Optional.of(Duration.ofNanos(Math.max(0, deadline - System.nanoTime())));
  }

  @Override
  public boolean shouldStop() {
    return System.nanoTime() - deadline > 0;
  }
}
