package org.shopwright.engine;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.check.Checker;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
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

  private final Problem problem;
  private final SolverResult searched;
  private final ResultFactory results;
  private final UnaryOperator<Schedule> withoutIdleTime;
  private final RunLimits limits;

  /** What the optimizer has said, to be acted on by the calling thread. */
  private final BlockingQueue<Runnable> reports = new LinkedBlockingQueue<>();

  private volatile boolean over;
  private final Map<Goal, Long> bounds = new EnumMap<>(Goal.class);
  private @Nullable Incumbent best;
  private @Nullable Schedule claimedOptimal;
  private @Nullable String failure;

  OptimizerRun(
      Problem problem,
      SolverResult searched,
      ResultFactory results,
      UnaryOperator<Schedule> withoutIdleTime,
      RunLimits limits) {
    this.problem = problem;
    this.searched = searched;
    this.results = results;
    this.withoutIdleTime = withoutIdleTime;
    this.limits = limits;
    for (Goal goal : Goal.values()) {
      bounds.put(goal, searched.lowerBound(goal));
    }
    if (searched.status() != Status.INVALID) {
      keep(searched.schedule().orElseThrow());
    }
  }

  SolverResult run(Optimizer optimizer, Progress progress) {
    ProgressPublisher publisher =
        new ProgressPublisher(
            it -> results.resultOf(it.schedule().get(), true, it.bounds()), progress);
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
    Incumbent last = best;
    if (reason != null) {
      return searched.withWarning(new Violation.OptimizerFailed(reason));
    }
    if (last == null) {
      return searched;
    }
    SolverResult result = publisher.resultOf(last);
    Schedule claimed = claimedOptimal;
    boolean proved =
        claimed != null
            && !claimed.beats(last.schedule().get())
            && result.status() != Status.INVALID
            && !ResultFactory.isFullPlan(problem);
    return proved ? result.provedOptimal() : result;
  }

  @Override
  public void schedule(Schedule schedule, boolean optimal) {
    report(() -> judge(schedule, optimal));
  }

  @Override
  public void bound(Goal goal, long value) {
    report(() -> raise(goal, value));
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
    optimizer.optimize(problem, searched, this);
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
    Schedule schedule = withoutIdleTime.apply(reported);
    Optional<Violation> error =
        Checker.check(schedule).stream().filter(Violation::isError).findFirst();
    if (error.isPresent()) {
      fail("The checker refused its schedule: " + error.get());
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

  private void raise(Goal goal, long value) {
    Incumbent known = best;
    if (value > bounds.get(goal)) {
      bounds.put(goal, value);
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
            "A schedule has %s %s, below its bound %s"
                .formatted(bound.getKey(), value, bound.getValue()));
      }
    }
    Schedule claimed = claimedOptimal;
    if (claimed != null && schedule.beats(claimed)) {
      fail("A schedule is better than the one that it calls optimal");
    }
  }

  private void fail(String reason) {
    failure = reason;
    over = true;
  }
}
