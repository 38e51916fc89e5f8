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
import org.shopwright.engine.result.Baseline.PlannedStep;
import org.shopwright.engine.result.Changes;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Violation;
import org.shopwright.report.History.Fact;
import org.shopwright.report.History.FactState;

/** The facts about each operation of a schedule that tooltips and work lists share. */
public final class OperationText {
  private final Schedule schedule;
  private final TimeFormat time;
  private final FaultText faultText;
  private final Optional<Explanation> explanation;
  private final BitSet pinned = new BitSet();
  private final Map<Integer, Violation> faults = new HashMap<>();
  private final Map<Integer, Fact> begun = new HashMap<>();
  private final Optional<Changes> changes;
  private final BitSet changed = new BitSet();
  private final long freeze;
  private final StaffText staff;
  private final FlowText flow;

  /** For a result that has a schedule, without a word on the past or the baseline. */
  public OperationText(Result result, TimeFormat time) {
    this(result, time, ShopContext.NONE);
  }

  /** For a result that has a schedule. */
  public OperationText(Result result, TimeFormat time, ShopContext context) {
    this.schedule = result.schedule().orElseThrow();
    this.changes = context.baseline().map(baseline -> Changes.between(baseline, schedule));
    changes.ifPresent(it -> it.changedOperations().forEach(changed::set));
    this.freeze = context.freeze();
    for (Fact fact : context.history().facts()) {
      fact.operation().ifPresent(operation -> begun.merge(operation, fact, OperationText::later));
    }
    this.time = time.forReading();
    faultText = new FaultText(schedule, time);
    staff =
        new StaffText(schedule, this.time, new StaffNames(schedule.problem(), context.skills()));
    flow = new FlowText(schedule, time);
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

  public StaffText staff() {
    return staff;
  }

  public FlowText flow() {
    return flow;
  }

  public boolean isPinned(int operation) {
    return pinned.get(operation);
  }

  public boolean breaksConstraint(int operation) {
    return !faults.isEmpty() && faults.containsKey(operation);
  }

  /** How the schedule differs from the baseline, if there is one. */
  public Optional<Changes> changes() {
    return changes;
  }

  /** Where the baseline has an operation. */
  public Optional<PlannedStep> planned(int operation) {
    return changes.flatMap(it -> it.planned(operation));
  }

  /** Whether an operation's machine, or the step before it there, is not the baseline's. */
  public boolean isChanged(int operation) {
    return changed.get(operation);
  }

  /** Whether the baseline has an operation on another machine or at other times. */
  public boolean hasMoved(int operation) {
    return changes.filter(it -> hasMoved(schedule, it, operation)).isPresent();
  }

  /** A running step starts anew at every now, so only its end tells. */
  static boolean hasMoved(Schedule schedule, Changes changes, int operation) {
    boolean running = schedule.problem().operations().get(operation).isRunning();
    return changes
        .planned(operation)
        .filter(
            it ->
                changes.changedMachine(operation)
                    || it.end() != schedule.end(operation)
                    || !running && it.start() != schedule.start(operation))
        .isPresent();
  }

  /** How much of an operation's step is made already, from 0 to 1. */
  public double madeShare(int operation) {
    Fact fact = begun.get(operation);
    return fact == null ? 0 : fact.madeShare();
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

  /** The same as far as due dates allow, which is the slack that a planner can use. */
  public OptionalLong dueSlack(int operation) {
    return explanation
        .map(e -> OptionalLong.of(e.dueSlack(operation)))
        .orElse(OptionalLong.empty());
  }

  /** "Slack 2h", or why there is none; nothing in a broken plan. */
  public Optional<String> describeSlack(int operation) {
    return explanation.map(
        known -> {
          if (known.dueSlack(operation) > 0) {
            return "Slack " + time.duration(known.dueSlack(operation));
          }
          if (schedule.tardiness(operation(operation).job()) > 0) {
            return "No slack: its job is late";
          }
          return known.slack(operation) == 0
              ? "No slack: critical"
              : "No slack: a due date depends on it";
        });
  }

  /** What is out of the ordinary about an operation, the gravest first. */
  public List<String> notes(int operation) {
    List<String> notes = new ArrayList<>();
    Violation fault = faults.get(operation);
    if (fault != null) {
      notes.add(faultText.describe(fault, operation));
    }
    Operation step = operation(operation);
    if (step.isRunning() || step.isStopped()) {
      notes.add(progress(step));
    } else if (isFrozen(operation)) {
      notes.add("frozen");
    }
    if (isPinned(operation)) {
      notes.add("pinned");
    }
    if (changes.filter(it -> it.changedMachine(operation)).isPresent()) {
      notes.add("was on " + planned(operation).orElseThrow().machine());
    }
    planned(operation)
        .filter(it -> staff.differs(operation, it))
        .ifPresent(it -> notes.add("was with " + StaffText.all(it)));
    long changeover = changeover(operation);
    if (changeover > 0) {
      String family = operation(operation).family();
      String by = staff.changeoverBy(operation);
      notes.add(
          "changeover to "
              + family
              + " first, "
              + time.duration(changeover)
              + (by.isEmpty() ? "" : ", by " + by));
    }
    long pause = pause(operation);
    if (pause > 0) {
      notes.add("pauses for " + time.duration(pause));
    }
    flow.note(operation).ifPresent(notes::add);
    return notes;
  }

  /** "late by 3", "2 to spare", "on time", or empty for a job without a date. */
  public String standing(Job job) {
    return flow.standing(job);
  }

  /** A few lines: what and where, when, slack, the job's lateness, and any notes. */
  public List<String> tooltip(int operation) {
    List<String> lines = new ArrayList<>();
    lines.add(name(operation) + " on " + machine(operation).name());
    String span = time.span(schedule.start(operation), schedule.end(operation));
    lines.add(span + ", takes " + time.duration(work(operation)));
    flow.describeLoad(operation).ifPresent(lines::add);
    if (!schedule.resources(operation).isEmpty()) {
      lines.add("With " + staff.with(operation));
    }
    describeSlack(operation).ifPresent(lines::add);
    lines.add(flow.describeEnd(job(operation)));
    for (String note : notes(operation)) {
      lines.add(Phrasing.capitalized(note));
    }
    planned(operation)
        .filter(it -> hasMoved(operation))
        .ifPresent(it -> lines.add("In the baseline: " + time.span(it.start(), it.end())));
    return lines.stream().map(Phrasing::printable).toList();
  }

  /** "SO-1042 step mill". */
  public String name(int operation) {
    return Phrasing.operation(schedule.problem(), operation);
  }

  /** "under way since 8, 40% made, 3 left". */
  private String progress(Operation step) {
    Fact fact = begun.get(step.index());
    String state = step.isRunning() ? "under way" : "stopped";
    if (fact != null && step.isRunning() && fact.start().isPresent()) {
      state += " since " + time.momentWithDay(fact.start().getAsLong());
    }
    double share = madeShare(step.index());
    String made = share > 0 ? ", " + Phrasing.made(share) : "";
    return state + made + ", " + time.duration(work(step.index())) + " left";
  }

  /** A breakdown or a pin can take a step out of its place in spite of the freeze. */
  private boolean isFrozen(int operation) {
    return freeze > 0
        && !isChanged(operation)
        && planned(operation)
            .filter(it -> it.start() - schedule.problem().now() < freeze)
            .isPresent();
  }

  private static Fact later(Fact one, Fact other) {
    boolean further = other.state() == FactState.STARTED || other.madeShare() > one.madeShare();
    return one.state() != FactState.STARTED && further ? other : one;
  }
}
