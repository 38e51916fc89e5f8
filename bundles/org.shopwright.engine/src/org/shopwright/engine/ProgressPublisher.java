package org.shopwright.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.result.Status;

/** Tells the caller of better schedules, but so seldom that checking them costs little time. */
final class ProgressPublisher {
  private static final long SHORTEST_PAUSE_NANOS = 100_000_000;

  /** A pause is this many times as long as the report before it took. */
  private static final int PAUSE_PER_REPORT = 10;

  private final Function<Incumbent, SolverResult> judge;
  private final Progress progress;
  private @Nullable Incumbent judged;
  private @Nullable SolverResult verdict;
  private long nanosToJudge;
  private long notBefore = System.nanoTime();

  ProgressPublisher(Function<Incumbent, SolverResult> judge, Progress progress) {
    this.judge = judge;
    this.progress = progress;
  }

  /** Returns a publisher for a search whose solutions are of use to the engine alone. */
  static ProgressPublisher silent() {
    return new ProgressPublisher(
        any -> SolverResult.invalid(Optional.empty(), List.of()), Progress.NONE);
  }

  /** Takes the best solution so far, which may be one that it has seen. */
  void offer(Incumbent best) {
    if (progress instanceof SearchTrail trail) {
      trail.add(best);
      return;
    }
    long now = System.nanoTime();
    if (best == judged || !best.feasible() || now - notBefore < 0) {
      return;
    }
    SolverResult result = resultOf(best);
    nanosToJudge = System.nanoTime() - now;
    if (result.status() != Status.INVALID) {
      progress.improved(result);
    }
    long busy = System.nanoTime() - now;
    notBefore = now + Math.max(SHORTEST_PAUSE_NANOS, PAUSE_PER_REPORT * busy);
  }

  /** Returns the time to keep for judging the last solution; half, as the code is warm by then. */
  long nanosToJudge() {
    return nanosToJudge / 2;
  }

  SolverResult resultOf(Incumbent incumbent) {
    SolverResult result = verdict;
    if (result == null || incumbent != judged) {
      result = judge.apply(incumbent);
      verdict = result;
      judged = incumbent;
    }
    return result;
  }
}
