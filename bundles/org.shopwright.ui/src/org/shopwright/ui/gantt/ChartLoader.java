package org.shopwright.ui.gantt;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.ChangeList;
import org.shopwright.report.Headline;
import org.shopwright.report.gantt.ChartLayout;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.Legend;
import org.shopwright.report.gantt.Medium;
import org.shopwright.report.gantt.Rows;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.state.ScheduledShop;

/** Lays charts out off the UI thread. Of requests that pile up, it serves only the last. */
final class ChartLoader extends Job {
  /**
   * {@code series} counts the calls of {@link #forget}, so that an older request can be dropped.
   */
  private record Request(ScheduledShop outcome, ChartLayout layout, boolean baseline, int series) {}

  private final Display display;
  private final Consumer<Chart> receiver;
  private volatile @Nullable Request request;
  private final AtomicInteger series = new AtomicInteger();

  ChartLoader(Display display, Consumer<Chart> receiver) {
    super("Laying out the Gantt chart");
    this.display = display;
    this.receiver = receiver;
    setSystem(true);
    setPriority(INTERACTIVE);
  }

  /**
   * Lays a chart out and passes it to the receiver on the UI thread. A repeated request does
   * nothing.
   */
  void load(ScheduledShop outcome, ChartLayout layout, boolean baseline) {
    Request next = new Request(outcome, layout, baseline, series.get());
    if (!next.equals(request)) {
      request = next;
      schedule();
    }
  }

  /** Drops every chart that is still on its way. */
  void forget() {
    request = null;
    series.incrementAndGet();
  }

  @Override
  public boolean belongsTo(Object family) {
    return ShopIds.JOB_FAMILY.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Request served = request;
    if (served == null) {
      return Status.OK_STATUS;
    }
    ScheduledShop outcome = served.outcome();
    Gantt gantt = Gantt.of(outcome.report()).orElseThrow();
    Rows rows = gantt.rows(served.layout(), Medium.WINDOW);
    Chart chart =
        new Chart(
            outcome,
            rows,
            new Legend(rows, served.baseline()),
            Headline.versions(outcome.report()),
            gantt.changes().map(ChangeList::headline).orElse(""));
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (served.series() == series.get()) {
              receiver.accept(chart);
            }
          });
    }
    return Status.OK_STATUS;
  }
}
