package org.shopwright.report.gantt;

import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Job;

/**
 * What stands out in a chart.
 *
 * @param selected the operation with the selection's frame, or {@link #NOTHING}
 * @param litJob the job whose route is lit up, or {@link #NOTHING}
 * @param baseline whether outlines show where the baseline has the bars that moved
 */
public record Emphasis(int selected, int litJob, boolean criticalPath, boolean baseline) {
  public static final int NOTHING = -1;
  public static final Emphasis NONE = new Emphasis(NOTHING, NOTHING, false);

  /** Nothing but the baseline's outlines. */
  public static final Emphasis BASELINE = new Emphasis(NOTHING, NOTHING, false, true);

  /** Without the baseline's outlines. */
  public Emphasis(int selected, int litJob, boolean criticalPath) {
    this(selected, litJob, criticalPath, false);
  }

  /** The indexes of the lit job's operations. */
  Interval litOperations(Gantt gantt) {
    if (litJob == NOTHING) {
      return new Interval(0, 0);
    }
    Job job = gantt.problem().jobs().get(litJob);
    return new Interval(job.first().index(), job.last().index() + 1L);
  }

  /** Whether a bar is faded, so that the emphasised ones stand out. */
  boolean fades(Rows rows, int operation) {
    Gantt gantt = rows.gantt();
    boolean critical = criticalPath && gantt.hasCriticalPath();
    if (operation == selected
        || gantt.job(operation) == litJob
        || critical && gantt.isCritical(operation)) {
      return false;
    }
    return critical || litJob != NOTHING || !rows.isPicked(operation);
  }
}
