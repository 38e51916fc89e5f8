package org.shopwright.report.comparison;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Resource;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Schedule;
import org.shopwright.report.ShopReport;

/**
 * What is compared of a valid schedule.
 *
 * @param overtime the extra hours that machines, people and tools are open from now to the end
 * @param changeovers their working time
 */
public record ScheduleFigures(
    long lateJobs,
    long weightedTardiness,
    long makespan,
    long overtime,
    long changeovers,
    Map<String, Finish> ends) {

  /** When a job ends, and by how much that misses its due date. */
  public record Finish(long end, long tardiness) {}

  /** Keeps its own copy of the jobs, in their order. */
  public ScheduleFigures {
    ends = Collections.unmodifiableMap(new LinkedHashMap<>(ends));
  }

  public static Optional<ScheduleFigures> of(ShopReport report) {
    return report.schedule().filter(any -> report.isValid()).map(ScheduleFigures::of);
  }

  private static ScheduleFigures of(Schedule schedule) {
    Map<String, Finish> ends = new LinkedHashMap<>();
    for (Job job : schedule.problem().jobs()) {
      ends.put(
          job.name(), new Finish(schedule.jobEnd(job.index()), schedule.tardiness(job.index())));
    }
    return new ScheduleFigures(
        schedule.value(Goal.LATE_JOBS),
        schedule.weightedTardiness(),
        schedule.makespan(),
        overtime(schedule),
        schedule.value(Goal.CHANGEOVERS),
        ends);
  }

  private static long overtime(Schedule schedule) {
    Problem problem = schedule.problem();
    Interval span = new Interval(problem.now(), Math.max(problem.now(), schedule.makespan()));
    long sum = 0;
    for (Machine machine : problem.machines()) {
      sum += overtime(List.of(machine.workingTime()), span);
    }
    for (Resource resource : problem.resources()) {
      sum += overtime(resource.capacities().stream().map(Capacity::workingTime).toList(), span);
    }
    return sum;
  }

  /** A crew counts once, by the shift for which the hours are most unusual. */
  private static long overtime(List<WorkingTime> shifts, Interval span) {
    return shifts.stream().mapToLong(time -> overtime(time, span)).max().orElse(0);
  }

  private static long overtime(WorkingTime time, Interval span) {
    if (time.overtime().isEmpty()) {
      return 0;
    }
    WorkingTime regular = time.withoutOvertime();
    return time.workBetween(span.start(), span.end())
        - regular.workBetween(span.start(), span.end());
  }
}
