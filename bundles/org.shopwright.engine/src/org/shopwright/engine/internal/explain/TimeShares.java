package org.shopwright.engine.internal.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.shopwright.engine.internal.check.Precedence;
import org.shopwright.engine.internal.check.WorkPattern;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Lateness.Cause;
import org.shopwright.engine.result.Lateness.Part;
import org.shopwright.engine.result.Schedule;

/** Divides the time from now to a job's end among its causes, along the job's own route. */
final class TimeShares {
  private final Schedule schedule;
  private final Problem problem;
  private final Precedence precedence;
  private final Waiting waiting;

  TimeShares(Schedule schedule, Precedence precedence, ResourceWaits waits) {
    this.schedule = schedule;
    this.problem = schedule.problem();
    this.precedence = precedence;
    waiting = new Waiting(schedule, precedence, waits);
  }

  List<Part> of(int index) {
    Job job = problem.jobs().get(index);
    List<Part> parts = new ArrayList<>();
    int first = job.first().index();
    long from = problem.notBefore(first);
    long released = Math.max(from, job.release());
    long rested = Math.max(released, job.resumption().earliest());
    waiting.add(parts, Cause.RELEASE, released - from, first, List.of());
    waiting.add(parts, Cause.OWN_WAIT, rested - released, first, List.of());
    waiting.add(parts, Cause.OTHER_JOB, precedence.jobReady(first) - rested, first, awaited(job));
    for (Operation operation : job.operations()) {
      int step = operation.index();
      addStep(
          parts,
          step,
          operation == job.last() ? schedule.jobEnd(index) : precedence.jobReady(step + 1));
    }
    long sum = parts.stream().mapToLong(Part::duration).sum();
    return withoutFirst(sum - (schedule.jobEnd(index) - problem.now()), parts);
  }

  /**
   * Adds a step up to when the job goes on, which with lots can be before it ends or even starts.
   */
  private void addStep(List<Part> parts, int step, long goesOn) {
    long start = schedule.start(step);
    List<Part> before = waiting.before(step);
    if (goesOn < start) {
      parts.addAll(withoutFirst(start - goesOn, before));
      return;
    }
    parts.addAll(before);
    long until = Math.min(goesOn, schedule.end(step));
    long work =
        until < schedule.end(step)
            ? WorkPattern.of(schedule, step).workDone(start, until)
            : schedule.workingTime(step);
    long own = Math.min(work, precedence.duration(step));
    waiting.add(parts, Cause.OWN_WORK, own, step, List.of());
    waiting.add(parts, Cause.LOAD, work - own, step, List.of());
    waiting.addClosed(parts, step, start, until, work);
    waiting.add(parts, Cause.OWN_WAIT, goesOn - until, step, List.of());
  }

  /** A pin can put a job's first steps before now. */
  private static List<Part> withoutFirst(long time, List<Part> parts) {
    List<Part> rest = new ArrayList<>();
    long past = time;
    for (Part part : parts) {
      if (part.duration() > past) {
        rest.add(
            new Part(
                part.cause(),
                part.duration() - past,
                part.operation(),
                part.machine(),
                part.jobs()));
      }
      past = Math.max(0, past - part.duration());
    }
    return List.copyOf(rest);
  }

  private List<Integer> awaited(Job job) {
    return job.after().stream()
        .filter(
            other ->
                schedule.jobEnd(other)
                    > Math.max(problem.notBefore(job.first().index()), job.release()))
        .sorted(Comparator.<Integer>comparingLong(schedule::jobEnd).reversed())
        .limit(Part.MAX_JOBS)
        .toList();
  }
}
