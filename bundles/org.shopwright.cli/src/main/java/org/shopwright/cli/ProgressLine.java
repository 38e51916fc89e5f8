package org.shopwright.cli;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.shopwright.engine.Solver;
import org.shopwright.engine.result.Result;
import org.shopwright.ide.advice.AdviceProgress;
import org.shopwright.report.Phrasing;
import org.shopwright.report.ProofText;
import org.shopwright.report.ShopReport;
import org.shopwright.report.Summary;
import org.shopwright.report.TimeFormat;

/** Shows the best schedule so far on one line of a terminal, and passes Ctrl-C on to the solver. */
final class ProgressLine implements AdviceProgress, AutoCloseable {
  private static final String ERASE = "\r\u001B[K";
  private static final long TICK_MILLIS = 200;

  private final Console console;
  private final TimeFormat times;
  private final String ifInterrupted;
  private final BooleanSupplier interrupted;
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
  private final long began = System.nanoTime();
  private String best = "looking for a first schedule";
  private boolean proving;
  private boolean closed;

  /** {@code ifInterrupted} tells the user what comes of Ctrl-C. */
  ProgressLine(Console console, TimeFormat times, String ifInterrupted) {
    this.ifInterrupted = ifInterrupted;
    this.console = console;
    this.times = times;
    interrupted = console.interrupt().intercept();
    if (console.isTerminal()) {
      clock.scheduleAtFixedRate(this::draw, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  /** For a run of the exact solver, the line shows how far each goal's bound has risen. */
  synchronized void expect(Solver solver) {
    proving = solver == Solver.EXACT;
  }

  @Override
  public synchronized void improved(Result result) {
    if (console.isTerminal()) {
      ShopReport report = new ShopReport("", times, result, List.of());
      best = ProofText.of(report).filter(any -> proving).orElseGet(() -> Summary.line(report));
      draw();
    }
  }

  @Override
  public synchronized void working(String task, double done) {
    best = task + ", " + Phrasing.percent(done, 0);
  }

  @Override
  public boolean isCancelled() {
    return interrupted.getAsBoolean();
  }

  private synchronized void draw() {
    if (!closed) {
      String line =
          String.format(Locale.ROOT, "%.1f s  %s", (System.nanoTime() - began) / 1e9, best);
      String hinted = line + "  (Ctrl-C stops)";
      // A line that wraps could not be erased.
      int room = console.columns() - 1;
      console
          .err()
          .print(
              ERASE
                  + (hinted.length() <= room
                      ? hinted
                      : line.substring(0, Math.min(line.length(), room))));
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    clock.shutdownNow();
    if (console.isTerminal()) {
      console.err().print(ERASE);
    }
    if (isCancelled()) {
      console.tell("interrupted; " + ifInterrupted);
    }
  }
}
