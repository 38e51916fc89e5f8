package org.shopwright.benchmarks.gantt;

import static org.shopwright.report.TimeFormat.DAY;
import static org.shopwright.report.TimeFormat.HOUR;
import static org.shopwright.report.TimeFormat.MINUTE;

import java.awt.image.BufferedImage;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.format.ReportFormat;
import org.shopwright.report.gantt.Emphasis;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.GanttPainter;
import org.shopwright.report.gantt.Palette;
import org.shopwright.report.gantt.RowMode;
import org.shopwright.report.gantt.Viewport;

/**
 * Repaints shops of 100,000 operations at every zoom, and prints the slowest zoom of each. With
 * {@code --reports} it writes every format instead.
 */
public final class Painting {
  private static final int WIDTH = 1600;
  private static final int HEIGHT = 900;
  private static final int FONT_HEIGHT = 16;
  private static final int FRAMES = 9;
  private static final double ZOOM_STEP = 1.6;

  private record Frame(double milliseconds, double zoom, int calls) {}

  private Painting() {}

  /** Takes {@code --reports}, or nothing. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    boolean reports = List.of(arguments).contains("--reports");
    print(
        reports
            ? "| Shop | Format | Time (ms) | Size (MB) |\n|---|---|---|---|"
            : "| Shop | Rows | Layout (ms) | Slowest frame (ms) | at zoom | Calls |\n|---|---|---|---|---|---|");
    for (ShopReport report :
        List.of(shop(1000, 100, false), shop(100, 1000, false), shop(2500, 40, true))) {
      if (reports) {
        Arrays.stream(ReportFormat.values()).forEach(format -> write(report, format));
      } else {
        Arrays.stream(RowMode.values()).forEach(mode -> repaint(report, mode));
      }
    }
  }

  private static void write(ShopReport report, ReportFormat format) {
    long start = System.nanoTime();
    int size = format.bytes(report).length;
    print("| %s | %s | %.0f | %.1f |", report.title(), format.id(), since(start), size / 1e6);
  }

  private static void repaint(ShopReport report, RowMode mode) {
    long start = System.nanoTime();
    Viewport fit =
        Viewport.fit(Gantt.of(report).orElseThrow().rows(mode, ""), WIDTH, HEIGHT, FONT_HEIGHT);
    double layout = since(start);
    ImageSurface surface =
        new ImageSurface(new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB));
    slowest(surface, fit, 2);
    Frame frame = slowest(surface, fit, FRAMES);
    print(
        "| %s | %s | %.0f | %.1f | %.0f | %d |",
        report.title(),
        mode.name().toLowerCase(Locale.ROOT),
        layout,
        frame.milliseconds(),
        frame.zoom(),
        frame.calls());
  }

  /** The worst median over all zooms, with nothing emphasised and with everything. */
  private static Frame slowest(ImageSurface surface, Viewport fit, int frames) {
    Frame slowest = new Frame(0, 0, 0);
    for (Emphasis emphasis : List.of(Emphasis.NONE, new Emphasis(5, 0, true))) {
      double scale = 0;
      for (Viewport view = fit; view.scale() > scale; view = view.zoomed(ZOOM_STEP, WIDTH / 2)) {
        scale = view.scale();
        double[] times = new double[frames];
        for (int i = 0; i < frames; i++) {
          surface.takeCalls();
          long start = System.nanoTime();
          GanttPainter.paint(surface, view.scrolledBy(7 * i, i), Palette.LIGHT, emphasis);
          times[i] = since(start);
        }
        Arrays.sort(times);
        if (times[frames / 2] > slowest.milliseconds()) {
          slowest = new Frame(times[frames / 2], 1 / view.visibleShare(), surface.takeCalls());
        }
      }
    }
    return slowest;
  }

  /** Every job visits every machine. A real shop has shifts, changeovers and many late jobs. */
  private static ShopReport shop(int jobs, int machines, boolean real) {
    Random random = new Random(1);
    ProblemBuilder shop = Problem.builder();
    List<Interval> shifts =
        IntStream.range(0, 5)
            .mapToObj(day -> new Interval(day * DAY, day * DAY + 16 * HOUR))
            .toList();
    for (int m = 1; m <= machines; m++) {
      shop.machine(
          "M" + m,
          real ? WorkingTime.repeating(7 * DAY, shifts) : WorkingTime.ALWAYS,
          real ? Changeovers.of(10 * MINUTE) : Changeovers.NONE);
    }
    List<Integer> route = new ArrayList<>(IntStream.range(0, machines).boxed().toList());
    for (int j = 1; j <= jobs; j++) {
      JobBuilder job = shop.job("J" + j);
      if (real) {
        job.due(random.nextInt(2 * jobs) * HOUR);
      }
      Collections.shuffle(route, random);
      route.forEach(machine -> job.step(machine, (1 + random.nextInt(99)) * (real ? MINUTE : 1)));
    }
    Settings settings = Settings.DEFAULT.withTimeLimit(Duration.ofMillis(100));
    return new ShopReport(
        jobs
            + " jobs x "
            + machines
            + " machines"
            + (real ? ", shifts, changeovers, due dates" : ""),
        real ? TimeFormat.dated(LocalDateTime.of(2027, 3, 15, 6, 0)) : TimeFormat.PLAIN,
        Scheduler.solve(shop.build(), settings, Progress.NONE),
        List.of());
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e6;
  }

  private static void print(String pattern, Object... values) {
    System.out.println(String.format(Locale.ROOT, pattern, values));
  }
}
