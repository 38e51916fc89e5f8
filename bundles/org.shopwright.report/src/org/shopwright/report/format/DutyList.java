package org.shopwright.report.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.result.ResourceUse;
import org.shopwright.report.OperationText;
import org.shopwright.report.Phrasing;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.format.ReportTable.Heading;
import org.shopwright.report.format.ReportTable.Line;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.RowKind;
import org.shopwright.report.gantt.RowOwner;

/** The work list of a person, a crew or a tool: a line for each step, and for each changeover. */
final class DutyList {
  private record Duty(int operation, boolean changeover) {}

  private final Gantt gantt;
  private final int resource;
  private final OperationText text;
  private final TimeFormat time;
  private final Map<Duty, List<ResourceUse>> duties = new LinkedHashMap<>();

  private DutyList(Gantt gantt, int resource) {
    this.gantt = gantt;
    this.resource = resource;
    text = gantt.text();
    time = gantt.timeFormat().forReading();
    for (ResourceUse use : gantt.workload().uses(resource)) {
      duties
          .computeIfAbsent(new Duty(use.operation(), use.forChangeover()), it -> new ArrayList<>())
          .add(use);
    }
  }

  /** The lists of all that have work. */
  static List<DutyList> all(Gantt gantt) {
    return gantt.workload().inOrder().stream()
        .map(resource -> new DutyList(gantt, resource))
        .filter(list -> !list.duties.isEmpty())
        .toList();
  }

  String name() {
    return text.staff().names().name(resource);
  }

  /** "4 operations, 2 changeovers, load 31, utilisation 94% overall, 97% active". */
  String load() {
    long changeovers = duties.keySet().stream().filter(Duty::changeover).count();
    String count =
        Phrasing.count(duties.size() - changeovers, "operation")
            + (changeovers == 0 ? "" : ", " + Phrasing.count(changeovers, "changeover"));
    if (!gantt.report().isValid()) {
      return count + " of a plan that breaks constraints";
    }
    long load =
        gantt.workload().uses(resource).stream()
            .mapToLong(it -> it.units() * gantt.workload().work(it))
            .sum();
    return count
        + ", load "
        + time.work(load)
        + ReportTables.fullness(new RowOwner(gantt, RowKind.RESOURCE, resource));
  }

  ReportTable table() {
    List<Heading> columns =
        List.of(
            new Heading("Start", !time.isDated()),
            new Heading("End", !time.isDated()),
            new Heading("Machine", false),
            new Heading("Job", false),
            new Heading("Step", false),
            new Heading("Pieces", true),
            new Heading("Units", true),
            new Heading("With", false),
            new Heading("Takes", true),
            new Heading("Notes", false));
    return new ReportTable(columns, entries().stream().map(this::line).toList()).trimmed();
  }

  List<WorkEntry> entries() {
    return duties.values().stream().map(this::entry).toList();
  }

  private WorkEntry entry(List<ResourceUse> uses) {
    ResourceUse first = uses.get(0);
    int operation = first.operation();
    long start = first.span().start();
    long end = uses.get(uses.size() - 1).span().end();
    long work = uses.stream().mapToLong(gantt.workload()::work).sum();
    boolean shared = gantt.workload().load(RowKind.RESOURCE, resource).isPresent();
    return new WorkEntry(
        name(),
        operation,
        first.forChangeover(),
        start,
        end,
        shared ? first.units() : 0,
        first.forChangeover()
            ? othersInChangeover(operation)
            : text.staff().besides(operation, resource),
        work,
        notes(first, end - start - work));
  }

  private Line line(WorkEntry entry) {
    int operation = entry.operation();
    Operation step = text.operation(operation);
    TimeFormat clock = time.forSpan(entry.start(), entry.end());
    return new Line(
        operation,
        gantt.isLateWork(operation) || gantt.isFaulty(operation),
        List.of(
            clock.momentWithDay(entry.start()),
            clock.momentAfter(entry.start(), entry.end()),
            text.machine(operation).name(),
            text.job(operation).name(),
            entry.changeover() ? "changeover" : ReportTables.step(step),
            entry.changeover() ? "" : ReportTables.pieces(gantt, step),
            entry.units() > 0 ? Integer.toString(entry.units()) : "",
            entry.with(),
            time.duration(entry.work()),
            entry.notes()));
  }

  private String othersInChangeover(int operation) {
    List<Integer> others =
        text.staff().changeoverUnits(operation).stream().filter(it -> it != resource).toList();
    return String.join(", ", text.staff().names().units(others));
  }

  private String inLoad(int operation) {
    String others = text.flow().others(operation);
    return text.flow()
        .load(operation)
        .map(it -> "load " + it.number() + (others.isEmpty() ? "" : ", with " + others))
        .orElse("");
  }

  private String notes(ResourceUse use, long pause) {
    int operation = use.operation();
    Operation step = text.operation(operation);
    return Stream.of(
            gantt.isFaulty(operation) ? text.notes(operation).get(0) : "",
            use.forChangeover() ? "to " + step.family() : text.staff().part(operation, resource),
            use.forChangeover() ? "" : inLoad(operation),
            step.isRunning() ? "under way" : "",
            pause > 0 ? "pauses for " + time.duration(pause) : "",
            gantt.isLateWork(operation) ? "job " + text.standing(text.job(operation)) : "")
        .filter(note -> !note.isEmpty())
        .collect(Collectors.joining("; "));
  }
}
