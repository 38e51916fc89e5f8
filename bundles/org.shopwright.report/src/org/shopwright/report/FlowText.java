package org.shopwright.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/** Says how the work of a schedule flows: its loads, lots, last waits and deadlines. */
public final class FlowText {
  private static final int MOST_NAMED = 8;

  private final Schedule schedule;
  private final Problem problem;
  private final TimeFormat time;
  private final Map<Integer, List<Batch>> byMachine = new HashMap<>();
  private final Map<Integer, Batch> byOperation = new HashMap<>();

  public FlowText(Schedule schedule, TimeFormat time) {
    this.schedule = schedule;
    this.time = time.forReading();
    problem = schedule.problem();
    for (Machine machine : problem.machines()) {
      if (machine.batch().isPresent()) {
        List<Batch> loads = Batch.allOn(schedule, machine.index());
        byMachine.put(machine.index(), loads);
        loads.forEach(load -> load.operations().forEach(step -> byOperation.put(step, load)));
      }
    }
  }

  public boolean hasLoads() {
    return !byOperation.isEmpty();
  }

  public List<Batch> loadsOn(int machine) {
    return byMachine.getOrDefault(machine, List.of());
  }

  /** An operation's load, if its machine has {@code batch}. */
  public Optional<Batch> load(int operation) {
    return hasLoads() ? Optional.ofNullable(byOperation.get(operation)) : Optional.empty();
  }

  /** The steps of an operation's load; elsewhere, itself. */
  public List<Integer> together(int operation) {
    return load(operation).map(Batch::operations).orElseGet(() -> List.of(operation));
  }

  /** "Load 2: 100 of 100 pieces, with B and C", if its machine has {@code batch}. */
  public Optional<String> describeLoad(int operation) {
    return load(operation)
        .map(
            it ->
                "Load "
                    + it.number()
                    + ": "
                    + it.fullness()
                    + " pieces"
                    + (it.operations().size() == 1 ? "" : ", with " + others(operation)));
  }

  /** "B and C": the jobs of the other steps in an operation's load. */
  public String others(int operation) {
    return Phrasing.list(
        together(operation).stream()
            .filter(it -> it != operation)
            .map(it -> jobOf(it).name())
            .toList(),
        MOST_NAMED);
  }

  /** "2 loads, 75% full on average", for a machine that has any. */
  public Optional<String> describeLoadsOn(int machine) {
    List<Batch> loads = loadsOn(machine);
    return loads.stream().mapToDouble(Batch::share).average().stream()
        .mapToObj(
            share ->
                Phrasing.count(loads.size(), "load")
                    + ", "
                    + Phrasing.percent(share, 0)
                    + " full"
                    + (loads.size() == 1 ? "" : " on average"))
        .findAny();
  }

  /** The wait between a job's last step and its end; 0 for any other step. */
  public long lastWait(int operation) {
    Operation last = jobOf(operation).last();
    return last.index() == operation ? last.waitAfter() : 0;
  }

  /** By how much a job ends after its deadline; 0 if it does not. */
  public long overrun(Job job) {
    long end = schedule.jobEnd(job.index());
    return Math.max(0, end - job.deadline().orElse(end));
  }

  /**
   * "late by 3", "2 to spare", "on time", the same of a deadline, or empty for a job with no date.
   */
  String standing(Job job) {
    if (overrun(job) > 0) {
      return "misses deadline by " + time.duration(overrun(job));
    }
    long date = Math.min(job.due().orElse(Long.MAX_VALUE), job.deadline().orElse(Long.MAX_VALUE));
    if (date == Long.MAX_VALUE) {
      return "";
    }
    long spare = date - schedule.jobEnd(job.index());
    if (spare == 0) {
      return "on time";
    }
    return spare < 0 ? "late by " + time.duration(-spare) : time.duration(spare) + " to spare";
  }

  /** "Job ends 12, due 9, deadline 14: late by 3". */
  String describeEnd(Job job) {
    String standing = standing(job);
    long end = schedule.jobEnd(job.index());
    return "Job ends "
        + time.forSpan(end, job.due().orElse(end)).moment(end)
        + date(", due ", job.due())
        + date(", deadline ", job.deadline())
        + (standing.isEmpty() ? "" : ": " + standing);
  }

  /** What follows an operation, where that is not simply the next step. */
  Optional<String> note(int operation) {
    if (lastWait(operation) > 0) {
      return Optional.of("then waits " + time.duration(lastWait(operation)));
    }
    boolean overlaps =
        problem.operations().get(operation).overlapsNext()
            && schedule.start(operation + 1) < schedule.end(operation);
    return overlaps
        ? Optional.of(
            "hands on lots to " + problem.machines().get(schedule.machine(operation + 1)).name())
        : Optional.empty();
  }

  private String date(String words, OptionalLong date) {
    return date.isEmpty() ? "" : words + time.deadline(date.getAsLong());
  }

  private Job jobOf(int operation) {
    return problem.jobs().get(problem.operations().get(operation).job());
  }
}
