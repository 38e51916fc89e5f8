package org.shopwright.swtbot.tests;

import static org.shopwright.swtbot.tests.User.look;

import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swtbot.eclipse.finder.SWTWorkbenchBot;
import org.shopwright.engine.result.Schedule;
import org.shopwright.report.gantt.Box;
import org.shopwright.report.gantt.Viewport;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.chart.ChartCanvas;
import org.shopwright.ui.gantt.GanttView;

/** Works the Gantt chart with the pointer, and reads what it shows. */
record ChartUser(SWTWorkbenchBot bot, User user) {
  private static final int NAME_X = 30;

  /** How far from its left edge a bar is held. */
  private static final int GRIP = 6;

  /** Waits until the chart is of the present text, and its schedule is as wanted. */
  void see(String what, Predicate<Schedule> wanted) {
    ChartCanvas canvas = canvas();
    user.waitUntil(
        "the chart shows " + what,
        () ->
            Job.getJobManager().find(ShopIds.JOB_FAMILY).length == 0
                && look(
                    () ->
                        canvas.view() != null
                            && !canvas.isGreyed()
                            && wanted.test(canvas.view().rows().gantt().schedule())));
  }

  void seeMakespan(long makespan) {
    see("the makespan " + makespan, schedule -> schedule.makespan() == makespan);
  }

  void clickBar(int operation) {
    see("the bar", schedule -> operation < schedule.problem().operations().size());
    Box bar = bar(operation);
    user.click(canvas(), bar.x() + bar.width() / 2, bar.middle());
  }

  void clickName(int row) {
    user.click(canvas(), NAME_X, view(view -> view.bar(row, 0, 0).middle()));
  }

  /** Presses the key of one of the chart's commands, once that is enabled. */
  void press(String key, String command) {
    user.seeEnabled(ShopIds.GANTT_VIEW + "." + command);
    user.type(key);
  }

  /** Drags a bar until it starts at a moment in a row. */
  void drag(int operation, int row, long start) {
    Box bar = bar(operation);
    Point to = view(view -> new Point(view.x(start) + GRIP, view.bar(row, 0, 0).middle()));
    user.drag(canvas(), new Point(bar.x() + GRIP, bar.middle()), to);
  }

  private Box bar(int operation) {
    return view(view -> view.bounds(operation).orElseThrow());
  }

  private <T> T view(Function<Viewport, T> reading) {
    ChartCanvas canvas = canvas();
    return look(() -> reading.apply(canvas.view()));
  }

  private ChartCanvas canvas() {
    return ((GanttView) bot.viewById(ShopIds.GANTT_VIEW).getViewReference().getView(false))
        .canvas();
  }
}
