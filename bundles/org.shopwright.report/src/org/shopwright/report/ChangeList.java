package org.shopwright.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Baseline.PlannedJob;
import org.shopwright.engine.result.Baseline.PlannedStep;
import org.shopwright.engine.result.Changes;
import org.shopwright.engine.result.Schedule;

/** What has changed since the baseline, in a planner's words, the most pressing first. */
public final class ChangeList {
  /** The headline of a schedule that is its baseline. */
  public static final String NO_CHANGE = "no change";

  /** Stands for the index of a job or an operation that an entry does not have. */
  public static final int NO_INDEX = -1;

  /** What happened to a job or a step, in the order of the list. */
  public enum ChangeKind {
    NOW_LATE("now late"),
    NOW_ON_TIME("now on time"),
    NEW("new"),
    DROPPED("dropped"),
    OTHER_MACHINE("on another machine"),
    OTHER_PEOPLE("with other people or tools"),
    ENDS_LATER("ends later"),
    ENDS_EARLIER("ends earlier");

    private final String words;

    ChangeKind(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  /**
   * One line of the list.
   *
   * @param subject the job's name, with the step where the line is about one
   * @param before the end, the machine or the people in the baseline; empty for a new job
   * @param after the same in the schedule; empty for a dropped job
   * @param shift how much later it ends
   * @param standing how late the job is, or how much time it has to spare
   */
  public record ChangeEntry(
      ChangeKind kind,
      int job,
      int operation,
      String subject,
      String before,
      String after,
      long shift,
      String standing) {}

  private final Schedule schedule;
  private final TimeFormat time;
  private final OperationText text;
  private final Changes changes;
  private final List<PlannedJob> dropped;
  private final List<ChangeEntry> entries = new ArrayList<>();

  private ChangeList(ShopReport report, OperationText text, Baseline baseline, Changes changes) {
    this.text = text;
    this.changes = changes;
    schedule = report.schedule().orElseThrow();
    time = report.timeFormat().forReading();
    Set<String> known = new HashSet<>();
    report.context().history().finishedJobs().forEach(job -> known.add(job.name()));
    for (Job job : schedule.problem().jobs()) {
      known.add(job.name());
      addJob(job);
      job.operations().forEach(this::addStep);
    }
    dropped =
        baseline.jobs().stream()
            .filter(job -> !job.steps().isEmpty() && !known.contains(job.name()))
            .toList();
    for (PlannedJob job : dropped) {
      String end = time.momentWithDay(job.end());
      entries.add(
          new ChangeEntry(ChangeKind.DROPPED, NO_INDEX, NO_INDEX, job.name(), end, "", 0, ""));
    }
    entries.sort(
        Comparator.comparing(ChangeEntry::kind).thenComparingLong(it -> -Math.abs(it.shift())));
  }

  /** The changes of a report that has a schedule and a baseline; {@code text} is that report's. */
  public static Optional<ChangeList> of(ShopReport report, OperationText text) {
    return text.changes()
        .map(it -> new ChangeList(report, text, report.context().baseline().orElseThrow(), it));
  }

  public List<ChangeEntry> entries() {
    return List.copyOf(entries);
  }

  public List<ChangeEntry> entries(ChangeKind kind) {
    return entries.stream().filter(entry -> entry.kind() == kind).toList();
  }

  /** The baseline's jobs that are neither in the shop nor finished. */
  public List<PlannedJob> droppedJobs() {
    return dropped;
  }

  /** "+2h", "−15min", or nothing for an end that has not moved. */
  public String shift(ChangeEntry entry) {
    return entry.shift() == 0 ? "" : Phrasing.signed(entry.shift(), time);
  }

  /** "3 steps changed (1 on another machine), 1 job now late, 4 ends moved", or "no change". */
  public String headline() {
    List<String> parts = new ArrayList<>();
    int changed = changes.changedOperations().size();
    int elsewhere = entries(ChangeKind.OTHER_MACHINE).size();
    if (changed > 0) {
      String machines = elsewhere == 0 ? "" : " (" + elsewhere + " on another machine)";
      parts.add(Phrasing.count(changed, "step") + " changed" + machines);
    }
    List<Operation> steps = schedule.problem().operations();
    long slipped = steps.stream().filter(step -> text.hasMoved(step.index())).count();
    if (changed == 0 && slipped > 0) {
      parts.add(Phrasing.count(slipped, "step") + " moved in time only");
    }
    ChangeKind people = ChangeKind.OTHER_PEOPLE;
    addCount(parts, entries(people).size(), "step", people.words());
    addCount(parts, steps.stream().filter(this::isAddedToOldJob).count(), "step", "new");
    for (ChangeKind kind : ChangeKind.values()) {
      if (kind.compareTo(ChangeKind.DROPPED) <= 0) {
        addCount(parts, entries(kind).size(), "job", kind.words());
      }
    }
    long ends =
        entries.stream().filter(it -> it.operation() == NO_INDEX && it.shift() != 0).count();
    addCount(parts, ends, "end", "moved");
    return parts.isEmpty() ? NO_CHANGE : String.join(", ", parts);
  }

  private static void addCount(List<String> parts, long count, String noun, String words) {
    if (count > 0) {
      parts.add(Phrasing.count(count, noun) + " " + words);
    }
  }

  private boolean isAddedToOldJob(Operation step) {
    return changes.planned(step.index()).isEmpty() && changes.plannedJob(step.job()).isPresent();
  }

  private void addJob(Job job) {
    long end = schedule.jobEnd(job.index());
    Optional<PlannedJob> planned = changes.plannedJob(job.index());
    long shift = planned.map(it -> end - it.end()).orElse(0L);
    boolean late = schedule.tardiness(job.index()) > 0;
    ChangeKind kind;
    if (planned.isEmpty()) {
      kind = ChangeKind.NEW;
    } else if (late != planned.get().tardiness() > 0) {
      kind = late ? ChangeKind.NOW_LATE : ChangeKind.NOW_ON_TIME;
    } else if (shift != 0) {
      kind = shift > 0 ? ChangeKind.ENDS_LATER : ChangeKind.ENDS_EARLIER;
    } else {
      return;
    }
    String before = planned.map(it -> time.momentWithDay(it.end())).orElse("");
    String after = time.momentWithDay(end);
    entries.add(
        new ChangeEntry(
            kind, job.index(), NO_INDEX, job.name(), before, after, shift, text.standing(job)));
  }

  private void addStep(Operation step) {
    int index = step.index();
    PlannedStep planned = changes.planned(index).orElse(null);
    if (planned != null && changes.changedMachine(index)) {
      addStep(ChangeKind.OTHER_MACHINE, step, planned.machine(), text.machine(index).name());
    }
    if (planned != null && text.staff().differs(index, planned)) {
      addStep(ChangeKind.OTHER_PEOPLE, step, StaffText.all(planned), text.staff().all(index));
    }
  }

  private void addStep(ChangeKind kind, Operation step, String before, String after) {
    int index = step.index();
    long shift = schedule.end(index) - changes.planned(index).orElseThrow().end();
    entries.add(
        new ChangeEntry(kind, step.job(), index, text.name(index), before, after, shift, ""));
  }
}
