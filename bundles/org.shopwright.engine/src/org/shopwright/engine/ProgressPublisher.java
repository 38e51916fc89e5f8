package org.shopwright.engine;

import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Status;

/** Tells the caller of better schedules, as often as judging them takes little from the search. */
final class ProgressPublisher {
  private static final long SHORTEST_PAUSE_NANOS = 100_000_000;
  private static final int PAUSE_PER_JUDGING = 10;

  private final ResultFactory results;
  private final Progress progress;
  private @Nullable Solution judged;
  private @Nullable Result verdict;
  private long nanosToJudge;
  private long notBefore = System.nanoTime();

  ProgressPublisher(ResultFactory results, Progress progress) {
    this.results = results;
    this.progress = progress;
  }

  /** Takes the best solution so far, which may be one that it has seen. */
  void offer(Solution best) {
    long now = System.nanoTime();
    if (best == judged || best.cost.pinDelay() > 0 || now - notBefore < 0) {
      return;
    }
    Result result = resultOf(best);
    nanosToJudge = System.nanoTime() - now;
    if (result.status() != Status.INVALID) {
      progress.improved(result);
    }
    long busy = System.nanoTime() - now;
    notBefore = now + Math.max(SHORTEST_PAUSE_NANOS, PAUSE_PER_JUDGING * busy);
  }

  /** Returns the time to keep for judging the last solution; half, as the code is warm by then. */
  long nanosToJudge() {
    return nanosToJudge / 2;
  }

  Result resultOf(Solution solution) {
    Result result = verdict;
    if (result == null || solution != judged) {
      result = results.resultOf(solution);
      verdict = result;
      judged = solution;
    }
    return result;
  }
}
