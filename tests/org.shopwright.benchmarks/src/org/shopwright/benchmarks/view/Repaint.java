package org.shopwright.benchmarks.view;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Settings;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.RowMode;
import org.shopwright.report.gantt.Viewport;
import org.shopwright.ui.chart.ChartCanvas;
import org.shopwright.ui.chart.ChartListener;

/**
 * Times the Gantt view's own widget, in a real window, on 100,000 operations at every zoom. A frame
 * counts from the paint event until the display server has drawn it. It needs a display.
 */
public final class Repaint {
  private static final int WIDTH = 1560;
  private static final int HEIGHT = 800;
  private static final int FRAMES = 9;

  private final Display display = new Display();
  private final ChartCanvas canvas;
  private long paintStarted;

  private Repaint() {
    Shell shell = new Shell(display, SWT.NO_TRIM);
    shell.setLayout(new FillLayout());
    canvas = new ChartCanvas(shell, new ChartListener() {});
    shell.setBounds(0, 0, WIDTH, HEIGHT);
    shell.open();
    display.addFilter(SWT.Paint, event -> paintStarted = System.nanoTime());
  }

  /** Prints a line for each shop and kind of rows; with {@code --each}, one for each zoom too. */
  public static void main(String[] arguments) {
    boolean each = List.of(arguments).contains("--each");
    Repaint benchmark = new Repaint();
    System.out.printf("%d x %d pixels, median of %d frames at each zoom%n", WIDTH, HEIGHT, FRAMES);
    for (boolean shifts : new boolean[] {false, true}) {
      Gantt gantt = chart(shifts);
      for (RowMode mode : RowMode.values()) {
        String name = (shifts ? "shifts, changeovers, late jobs" : "classic") + ", rows " + mode;
        benchmark.measure(name, gantt, mode, each);
      }
    }
    benchmark.display.dispose();
  }

  private void measure(String name, Gantt gantt, RowMode mode, boolean each) {
    canvas.showPlaceholder("");
    canvas.show(gantt.rows(mode, ""));
    double fitted = medianFrame();
    double slowest = fitted;
    double slowestZoom = 1;
    for (double scale = 0; view().scale() > scale; ) {
      scale = view().scale();
      canvas.zoom(2);
      double millis = medianFrame();
      double zoom = 1 / view().visibleShare();
      if (each) {
        System.out.printf(Locale.ROOT, "  zoom %8.0f  %5.1f ms%n", zoom, millis);
      }
      if (millis > slowest) {
        slowest = millis;
        slowestZoom = zoom;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%-46s fitted %5.1f ms, slowest %5.1f ms at zoom %.0f%n",
        name,
        fitted,
        slowest,
        slowestZoom);
  }

  /** Every frame is scrolled a little, as when the user pans. */
  private double medianFrame() {
    double[] millis = new double[FRAMES];
    for (int frame = 0; frame < FRAMES; frame++) {
      int down = frame % 2 == 0 ? 20 : -20;
      canvas.change(view -> view.scrolledBy(20, down));
      paintStarted = 0;
      while (paintStarted == 0) {
        if (!display.readAndDispatch()) {
          display.sleep();
        }
      }
      // The server answers only after it has drawn all that was sent before.
      display.getCursorLocation();
      millis[frame] = (System.nanoTime() - paintStarted) / 1e6;
    }
    Arrays.sort(millis);
    return millis[FRAMES / 2];
  }

  private Viewport view() {
    return Objects.requireNonNull(canvas.view());
  }

  /** 1,000 jobs, each of which visits 100 machines in a random order. */
  private static Gantt chart(boolean shifts) {
    Random random = new Random(1);
    List<String> machines = new ArrayList<>();
    for (int machine = 1; machine <= 100; machine++) {
      machines.add("M" + machine);
    }
    StringBuilder text = new StringBuilder("machines " + String.join(", ", machines));
    if (shifts) {
      text.append(" calendar Days { changeover 5min }\nshop { start 2027-03-15 06:00 }\n");
      text.append("calendar Days { mon-fri 06:00-12:00, 12:30-22:00 }");
    }
    for (int job = 1; job <= 1000; job++) {
      text.append("\njob J").append(job);
      text.append(shifts ? " due " + (20 + random.nextInt(80)) + "d {" : " {");
      Collections.shuffle(machines, random);
      for (String machine : machines) {
        text.append(" on ").append(machine).append(" for ").append(1 + random.nextInt(99));
        text.append(shifts ? "min" : "");
      }
      text.append(" }");
    }
    Analysis analysis = ShopPipeline.analyze(text.toString());
    Settings brief = Settings.DEFAULT.withTimeLimit(Duration.ofMillis(100));
    return Gantt.of(ShopPipeline.schedule(analysis, brief, Progress.NONE)).orElseThrow();
  }
}
