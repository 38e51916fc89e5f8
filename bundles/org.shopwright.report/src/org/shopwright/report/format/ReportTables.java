package org.shopwright.report.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.result.Schedule;
import org.shopwright.report.Batch;
import org.shopwright.report.OperationText;
import org.shopwright.report.Phrasing;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.format.ReportTable.Heading;
import org.shopwright.report.format.ReportTable.Line;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.RowKind;
import org.shopwright.report.gantt.RowOwner;
import org.shopwright.report.lists.OrderList;

/** The tables that the text and the page share. */
final class ReportTables {
  private final Gantt gantt;
  private final Schedule schedule;
  private final OperationText text;
  private final TimeFormat time;
  private final boolean weighted;
  private final boolean valid;

  ReportTables(Gantt gantt) {
    this.gantt = gantt;
    schedule = gantt.schedule();
    text = gantt.text();
    time = gantt.timeFormat().forReading();
    valid = gantt.report().isValid();
    weighted = gantt.problem().jobs().stream().anyMatch(job -> job.weight() != 1);
  }

  ReportTable jobs() {
    List<Heading> columns =
        List.of(
            words("Job"),
            moments("Start"),
            moments("End"),
            moments("Due"),
            moments("Deadline"),
            figures("Weight"),
            words("Progress"),
            words("Standing"));
    Map<String, Long> begun = gantt.report().context().history().firstStarts();
    return new ReportTable(
            columns, gantt.problem().jobs().stream().map(job -> line(job, begun)).toList())
        .trimmed();
  }

  /** What a machine does, in order. */
  ReportTable workList(Machine machine) {
    List<Heading> columns =
        List.of(
            moments("Start"),
            moments("End"),
            words("Load"),
            words("Job"),
            words("Step"),
            figures("Pieces"),
            words("With"),
            figures("Takes"),
            figures("Slack"),
            words("Notes"));
    List<Line> lines = new ArrayList<>();
    for (int operation : schedule.sequence(machine.index())) {
      lines.add(line(text.operation(operation)));
    }
    return new ReportTable(columns, lines).trimmed();
  }

  /** The same for a format that writes its own times. */
  List<WorkEntry> entries(Machine machine) {
    return Arrays.stream(schedule.sequence(machine.index()))
        .mapToObj(
            step ->
                new WorkEntry(
                    machine.name(),
                    step,
                    false,
                    schedule.start(step),
                    schedule.end(step),
                    0,
                    text.staff().with(step),
                    text.work(step),
                    notes(step)))
        .toList();
  }

  /** "8 operations, load 31, utilisation 94% overall, 97% active". */
  String load(Machine machine) {
    int index = machine.index();
    String count = Phrasing.count(schedule.sequence(index).length, "operation");
    if (!valid) {
      return count + " of a plan that breaks constraints";
    }
    return count
        + text.flow()
            .describeLoadsOn(index)
            .map(loads -> " in " + loads + ", busy ")
            .orElse(", load ")
        + time.work(schedule.load(index))
        + fullness(new RowOwner(gantt, RowKind.MACHINE, index));
  }

  /** ", at most 2 of 3 at once, utilisation 94% overall, 97% active", as far as that applies. */
  static String fullness(RowOwner owner) {
    String peak =
        owner
            .load()
            .map(
                it ->
                    ", at most "
                        + it.peak()
                        + (it.isUnlimited() ? "" : " of " + it.greatestCapacity())
                        + " at once")
            .orElse("");
    return owner.utilization().isEmpty()
        ? peak
        : peak
            + ", utilisation "
            + owner.utilization()
            + " overall, "
            + owner.activeUtilization()
            + " active";
  }

  private Line line(Job job, Map<String, Long> begun) {
    return new Line(
        job.index(),
        gantt.isLate(job.index()) || text.flow().overrun(job) > 0,
        List.of(
            job.name(),
            time.momentWithDay(begun.getOrDefault(job.name(), schedule.start(job.first().index()))),
            time.momentWithDay(schedule.jobEnd(job.index())),
            job.due().isPresent() ? time.deadlineWithDay(job.due().getAsLong()) : "",
            job.deadline().isPresent() ? time.deadlineWithDay(job.deadline().getAsLong()) : "",
            weighted ? Long.toString(job.weight()) : "",
            OrderList.progress(job),
            text.standing(job)));
  }

  private Line line(Operation operation) {
    int index = operation.index();

    OptionalLong slack = text.dueSlack(index);
    Optional<Batch> load = text.flow().load(index);
    TimeFormat clock = time.forSpan(schedule.start(index), schedule.end(index));
    return new Line(
        index,
        gantt.isLateWork(index) || gantt.isFaulty(index),
        List.of(
            clock.momentWithDay(schedule.start(index)),
            clock.momentAfter(schedule.start(index), schedule.end(index)),
            load.map(it -> it.number() + " (" + it.fullness() + ")").orElse(""),
            text.job(index).name(),
            step(operation),
            load.isPresent() ? Long.toString(operation.pieces()) : pieces(gantt, operation),
            text.staff().with(index),
            time.duration(text.work(index)),
            slack.isEmpty()
                ? ""
                : slack.getAsLong() == 0 ? "none" : time.duration(slack.getAsLong()),
            notes(index)));
  }

  private String notes(int operation) {
    List<String> notes = new ArrayList<>(text.notes(operation));
    if (gantt.isLateWork(operation)) {
      notes.add("job " + text.standing(text.job(operation)));
    }
    return String.join("; ", notes);
  }

  /** The pieces of a step's job; nothing in a shop whose jobs all make one. */
  static String pieces(Gantt gantt, Operation operation) {
    return gantt.hasQuantities()
        ? Long.toString(gantt.report().context().quantity(operation.job()))
        : "";
  }

  static String step(Operation operation) {
    return operation.step() + operation.name().map(name -> " " + name).orElse("");
  }

  private Heading moments(String heading) {
    return new Heading(heading, !time.isDated());
  }

  private static Heading words(String heading) {
    return new Heading(heading, false);
  }

  private static Heading figures(String heading) {
    return new Heading(heading, true);
  }
}
