package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.result.Schedule;

/**
 * A job's due date or deadline.
 *
 * @param missed whether the job ends after it
 */
record DateMark(int job, long time, boolean deadline, boolean missed) {
  /** Those of all jobs, in order of time. */
  static List<DateMark> all(Schedule schedule) {
    return schedule.problem().jobs().stream()
        .flatMap(job -> of(schedule, job.index()).stream())
        .sorted(Comparator.comparingLong(DateMark::time))
        .toList();
  }

  static List<DateMark> of(Schedule schedule, int job) {
    Job dated = schedule.problem().jobs().get(job);
    long end = schedule.jobEnd(job);
    List<DateMark> marks = new ArrayList<>(2);
    dated.due().ifPresent(time -> marks.add(new DateMark(job, time, false, end > time)));
    dated.deadline().ifPresent(time -> marks.add(new DateMark(job, time, true, end > time)));
    return marks;
  }
}
