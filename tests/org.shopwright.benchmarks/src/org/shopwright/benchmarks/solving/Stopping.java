package org.shopwright.benchmarks.solving;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;

/** Measures how soon the search has a schedule, obeys a cancellation and keeps its time limit. */
public final class Stopping {
  private static final long[] CANCEL_AFTER_MILLIS = {50, 200, 450, 700};
  private static final long NANOS_PER_MILLI = 1_000_000;

  private Stopping() {}

  /** Cancels so long after the first schedule. */
  private static final class Canceller implements Progress {
    private final long delay;
    private volatile boolean announced;
    private volatile long firstAt;

    Canceller(long delay) {
      this.delay = delay;
    }

    @Override
    public void improved(Result best) {
      if (!announced) {
        firstAt = System.nanoTime();
        announced = true;
      }
    }

    @Override
    public boolean isCancelled() {
      return announced && System.nanoTime() - firstAt >= delay;
    }
  }

  /** Takes instance files; the generated shop with every feature is always measured. */
  public static void main(String[] files) throws IOException {
    System.out.println("| Shop | Operations | First schedule, ms | Cancel, ms | `--time 1`, s |");
    System.out.println("|---|--:|--:|--:|--:|");
    measure("generated", Instances.parse(GeneratedShop.text(500, 1)));
    for (String file : files) {
      measure(Instances.name(Path.of(file)), Instances.read(Path.of(file)));
    }
  }

  private static void measure(String name, Problem problem) {
    long begin = System.nanoTime();
    Scheduler.solve(problem, Settings.DEFAULT.withTimeLimit(Duration.ofSeconds(1)), Progress.NONE);
    double limited = Attempt.secondsSince(begin);
    long slowestFirst = 0;
    long slowestCancel = 0;
    for (long millis : CANCEL_AFTER_MILLIS) {
      Canceller canceller = new Canceller(millis * NANOS_PER_MILLI);
      begin = System.nanoTime();
      Scheduler.solve(problem, Settings.DEFAULT.withTimeLimit(Duration.ofMinutes(1)), canceller);
      long cancelledAt = canceller.firstAt + canceller.delay;
      slowestCancel = Math.max(slowestCancel, System.nanoTime() - cancelledAt);
      slowestFirst = Math.max(slowestFirst, canceller.firstAt - begin);
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %d | %d | %.2f |%n",
        name,
        problem.operations().size(),
        slowestFirst / NANOS_PER_MILLI,
        slowestCancel / NANOS_PER_MILLI,
        limited);
  }
}
