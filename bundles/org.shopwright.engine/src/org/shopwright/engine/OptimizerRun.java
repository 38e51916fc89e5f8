package org.shopwright.engine;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.check.Checker;
import org.shopwright.engine.internal.proof.Conflicts;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.BetterWithoutBaseline;
import org.shopwright.engine.result.Changes;
import org.shopwright.engine.result.HardRule;
import org.shopwright.engine.result.RulesConflict;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation;

/**
 * Runs an optimizer and judges its reports. It gets a thread of its own, so that the caller hears
 * of progress on the calling thread, and gets an answer even if the optimizer never returns.
 */
final class OptimizerRun implements Optimizer.Reporter {
  /** How long an optimizer may take to report its last results once it is told to stop. */
  private static final long GRACE_NANOS = 1_000_000_000;

  private static final long POLL_MILLIS = 20;

  private final SolverResult searched;
  private final OutsideSchedules outside;
  private final RunLimits limits;

  /** A valid schedule that holds to a baseline stays, whatever the optimizer finds. */
  private final Optional<Schedule> held;

  /** What the optimizer has said, to be acted on by the calling thread. */
  private final BlockingQueue<Runnable> reports = new LinkedBlockingQueue<>();

  private volatile boolean over;
  private final Map<Goal, Long> bounds = new EnumMap<>(Goal.class);
  private final Map<Goal, Long> boundsInRank = new EnumMap<>(Goal.class);
  private Optional<RulesConflict> conflict = Optional.empty();
  private Optional<String> excuse = Optional.empty();
  private @Nullable Incumbent best;
  private @Nullable Schedule claimedOptimal;
  private @Nullable String failure;

  OptimizerRun(SolverResult searched, OutsideSchedules outside, RunLimits limits) {
    this.searched = searched;
    this.outside = outside;
    held =
        searched
            .schedule()
            .filter(
                any ->
                    searched.status() != Status.INVALID
                        && limits.settings().baseline().isPresent());
    this.limits = limits;
    for (Goal goal : Goal.values()) {
      bounds.put(goal, searched.lowerBound(goal));
    }
    if (searched.status() != Status.INVALID) {
      keep(searched.schedule().orElseThrow());
    }
  }

  SolverResult run(Optimizer optimizer, Progress progress) {
    ProgressPublisher publisher = new ProgressPublisher(this::resultOf, progress);
    Thread thread = new Thread(() -> optimize(optimizer), "Shopwright optimizer");
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((any, thrown) -> report(() -> fail(thrown.toString())));
    thread.start();
    try {
      follow(publisher);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } finally {
      over = true;
    }
    String reason = failure;
    if (reason != null) {
      return searched.withWarning(new Violation.OptimizerFailed(reason));
    }
    Incumbent last = best;
    SolverResult result =
        last != null
            ? concluded(publisher.resultOf(last), last.schedule().get())
            : conflict.map(it -> searched.provedImpossible(List.of(it))).orElse(searched);
    return excuse.map(Violation.OptimizerFailed::new).map(result::withWarning).orElse(result);
  }

  private SolverResult resultOf(Incumbent incumbent) {
    return outside
        .resultOf(held.orElseGet(incumbent.schedule()), incumbent.bounds())
        .withBoundsInRank(boundsInRank);
  }

  private SolverResult concluded(SolverResult result, Schedule found) {
    Schedule claimed = claimedOptimal;
    boolean proved = claimed != null && !claimed.beats(found) && result.status() != Status.INVALID;
    if (held.isEmpty() || !found.beats(held.get())) {
      return proved ? result.provedOptimal() : result;
    }
    Schedule kept = held.get();
    Goal goal =
        outside.problem().goals().stream()
            .filter(it -> found.value(it) != kept.value(it))
            .findFirst()
            .orElseThrow();
    int changed =
        Changes.between(limits.settings().baseline().orElseThrow(), found)
            .changedOperations()
            .size();
    return result.withWarning(
        new BetterWithoutBaseline(goal, kept.value(goal), found.value(goal), changed, proved));
  }

  @Override
  public void schedule(Schedule schedule, boolean optimal) {
    report(() -> judge(schedule, optimal));
  }

  @Override
  public void bound(Goal goal, long value) {
    report(() -> raise(bounds, goal, value));
  }

  @Override
  public void boundInRank(Goal goal, long value) {
    report(() -> raise(boundsInRank, goal, value));
  }

  @Override
  public void impossible(List<HardRule> rules) {
    report(() -> conflict = Optional.of(Conflicts.of(outside.problem(), rules)));
  }

  @Override
  public void unable(String reason) {
    report(() -> excuse = Optional.of(reason));
  }

  @Override
  public int threads() {
    return limits.settings().threads();
  }

  @Override
  public long seed() {
    return limits.settings().seed();
  }

  @Override
  public Optional<Duration> timeLeft() {
    return limits.isTimed()
        ? Optional.of(Duration.ofNanos(Math.max(0, limits.nanosLeft())))
        : Optional.empty();
  }

  @Override
  public boolean shouldStop() {
    return over || limits.mustStop();
  }

  private void optimize(Optimizer optimizer) {
    optimizer.optimize(outside.problem(), searched, this);
    report(() -> over = true);
  }

  private void report(Runnable action) {
    if (!over) {
      reports.add(action);
    }
  }

  private void follow(ProgressPublisher publisher) throws InterruptedException {
    Incumbent known = best;
    long lastAllowed = System.nanoTime();
    while (!over && System.nanoTime() - lastAllowed < GRACE_NANOS) {
      Runnable report = reports.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (report != null) {
        act(report);
      }
      Incumbent now = best;
      if (now != null && now != known && !over) {
        publisher.offer(now);
      }
      if (!limits.mustStop()) {
        lastAllowed = System.nanoTime();
      }
    }
  }

  private void act(Runnable report) {
    try {
      report.run();
      checkClaims();
    } catch (RuntimeException unusable) {
      fail(unusable.toString());
    }
  }

  private void judge(Schedule reported, boolean optimal) {
    Schedule schedule = outside.withoutIdleTime(reported);
    Optional<Violation> error = Checker.errors(schedule).stream().findFirst();
    if (error.isPresent()) {
      fail("the checker refused its schedule: " + error.get());
      return;
    }
    Incumbent known = best;
    if (known == null || schedule.beats(known.schedule().get())) {
      keep(schedule);
    }
    if (optimal) {
      claimedOptimal = reported;
    }
  }

  private void raise(Map<Goal, Long> kind, Goal goal, long value) {
    Incumbent known = best;
    if (value > kind.getOrDefault(goal, 0L)) {
      kind.put(goal, value);
      if (known != null) {
        keep(known.schedule().get());
      }
    }
  }

  private void keep(Schedule schedule) {
    best = new Incumbent(() -> schedule, true, Map.copyOf(bounds));
  }

  private void checkClaims() {
    Incumbent known = best;
    if (known == null) {
      return;
    }
    Schedule schedule = known.schedule().get();
    for (Map.Entry<Goal, Long> bound : bounds.entrySet()) {
      long value = schedule.value(bound.getKey());
      if (value < bound.getValue()) {
        fail(
            "a schedule has %s %s, below its bound %s"
                .formatted(bound.getKey(), value, bound.getValue()));
      }
    }
    if (conflict.isPresent()) {
      fail("it calls a shop impossible that has a schedule");
    }
    Schedule claimed = claimedOptimal;
    if (claimed != null && schedule.beats(claimed)) {
      fail("a schedule is better than the one that it calls optimal");
    }
  }

  private void fail(String reason) {
    failure = reason;
    over = true;
  }
}
