package org.shopwright.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Violation;

/** The facts about each operation of a schedule that tooltips and work lists share. */
public final class OperationText {
  private final Schedule schedule;
  private final TimeFormat time;
  private final Optional<Explanation> explanation;
  private final BitSet pinned = new BitSet();
  private final Map<Integer, Violation> faults = new HashMap<>();

  /** For a result that has a schedule. */
  public OperationText(Result result, TimeFormat time) {
    this.schedule = result.schedule().orElseThrow();
    this.time = time;
    this.explanation = result.explanation();
    schedule.problem().pins().forEach(pin -> pinned.set(pin.operation()));
    for (Violation violation : result.violations()) {
      if (violation.isError()) {
        violation.operations().forEach(operation -> faults.putIfAbsent(operation, violation));
      }
    }
  }

  public Operation operation(int operation) {
    return schedule.problem().operations().get(operation);
  }

  public Job job(int operation) {
    return schedule.problem().jobs().get(operation(operation).job());
  }

  public Machine machine(int operation) {
    return schedule.problem().machines().get(schedule.machine(operation));
  }

  public boolean isPinned(int operation) {
    return pinned.get(operation);
  }

  public boolean breaksConstraint(int operation) {
    return !faults.isEmpty() && faults.containsKey(operation);
  }

  /** The working time that an operation takes, without its pauses. */
  public long work(int operation) {
    return schedule
        .choice(operation)
        .map(Choice::duration)
        .orElse(schedule.end(operation) - schedule.start(operation));
  }

  /** How long an operation stands still in closed time. */
  public long pause(int operation) {
    return schedule.end(operation) - schedule.start(operation) - schedule.workingTime(operation);
  }

  /** The working time of the changeover before an operation. */
  public long changeover(int operation) {
    return schedule.changeover(operation);
  }

  /** How much later an operation could start at the same makespan; unknown in a broken plan. */
  public OptionalLong slack(int operation) {
    return explanation.map(e -> OptionalLong.of(e.slack(operation))).orElse(OptionalLong.empty());
  }

  /** What is out of the ordinary about an operation, the gravest first. */
  public List<String> notes(int operation) {
    List<String> notes = new ArrayList<>();
    Violation fault = faults.get(operation);
    if (fault != null) {
      notes.add(describe(fault, operation));
    }
    if (isPinned(operation)) {
      notes.add("pinned");
    }
    long changeover = changeover(operation);
    if (changeover > 0) {
      String family = operation(operation).family();
      notes.add("changeover to " + family + " first, " + time.duration(changeover));
    }
    long pause = pause(operation);
    if (pause > 0) {
      notes.add("pauses for " + time.duration(pause));
    }
    return notes;
  }

  /** "late by 3", "2 to spare", "on time", or empty for a job without a due date. */
  public String standing(Job job) {
    if (job.due().isEmpty()) {
      return "";
    }
    long spare = job.due().getAsLong() - schedule.jobEnd(job.index());
    if (spare == 0) {
      return "on time";
    }
    return spare < 0 ? "late by " + time.duration(-spare) : time.duration(spare) + " to spare";
  }

  /** A few lines: what and where, when, slack, the job's lateness, and any notes. */
  public List<String> tooltip(int operation) {
    Job job = job(operation);
    List<String> lines = new ArrayList<>();
    lines.add(name(operation) + " on " + machine(operation).name());
    String span = time.span(schedule.start(operation), schedule.end(operation));
    lines.add(span + ", takes " + time.duration(work(operation)));
    slack(operation)
        .ifPresent(s -> lines.add(s == 0 ? "No slack: critical" : "Slack " + time.duration(s)));
    String ends = "Job ends " + time.moment(schedule.jobEnd(job.index()));
    lines.add(
        job.due().isEmpty()
            ? ends
            : ends + ", due " + time.deadline(job.due().getAsLong()) + ": " + standing(job));
    for (String note : notes(operation)) {
      lines.add(Character.toUpperCase(note.charAt(0)) + note.substring(1));
    }
    return lines.stream().map(Phrasing::printable).toList();
  }

  private String name(int operation) {
    return job(operation).name() + " " + Phrasing.step(operation(operation));
  }

  /** A short note on a violation. The finding on the plan's line has the details. */
  private String describe(Violation fault, int operation) {
    if (fault instanceof Violation.OfPair pair) {
      String other = name(pair.first() == operation ? pair.second() : pair.first());
      if (fault instanceof Violation.OutOfOrder) {
        return "out of order with " + other;
      }
      if (fault instanceof Violation.LagExceeded || fault instanceof Violation.LagNotMet) {
        return "too far from " + other;
      }
      boolean changeover = fault instanceof Violation.ChangeoverTooShort;
      return (changeover ? "no room for the changeover next to " : "overlaps ") + other;
    }
    if (fault instanceof Violation.WrongEnd end) {
      return "does not end at " + time.moment(end.statedEnd()) + " as planned";
    }
    return "breaks a constraint";
  }
}
