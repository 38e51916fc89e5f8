package org.shopwright.report.gantt;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.report.Phrasing;
import org.shopwright.report.StationGroup;

/** The machine, resource, job or group that one or more rows belong to. */
public record RowOwner(Gantt gantt, RowKind kind, int index) {
  /** Its name, fit to be drawn. */
  public String name() {
    return switch (kind) {
      case MACHINE -> gantt.labels(RowMode.MACHINES).name(index);
      case RESOURCE -> Phrasing.printable(gantt.problem().resources().get(index).name());
      case JOB -> gantt.labels(RowMode.JOBS).name(index);
      case GROUP -> Phrasing.printable(gantt.groups().get(index).name());
    };
  }

  /** When it works: one for each shift of a crew, and none for a job. */
  public List<WorkingTime> workingTimes() {
    return switch (kind) {
      case MACHINE -> List.of(gantt.problem().machines().get(index).workingTime());
      case RESOURCE ->
          gantt.problem().resources().get(index).capacities().stream()
              .map(Capacity::workingTime)
              .toList();
      case JOB -> List.of();
      case GROUP ->
          members().stream().flatMap(it -> it.workingTimes().stream()).distinct().toList();
    };
  }

  /** Its load, if it has more than one unit. */
  public Optional<Load> load() {
    return kind == RowKind.GROUP
        ? Optional.of(gantt.groups().load(index))
        : gantt.workload().load(kind, index);
  }

  /** A group's members; any other owner by itself. */
  List<RowOwner> members() {
    return kind == RowKind.GROUP ? gantt.groups().members(index) : List.of(this);
  }

  /** Its utilisation from 0 to 1. */
  double share() {
    return switch (kind) {
      case MACHINE -> gantt.utilization(index);
      case RESOURCE -> gantt.workload().utilization(index);
      case GROUP -> gantt.groups().utilization(index);
      case JOB -> 0;
    };
  }

  /** Whether its bars may rightly overlap, so that those of the past need lanes too. */
  boolean hasLanes() {
    return kind == RowKind.JOB
        ? gantt.problem().jobs().get(index).operations().stream().anyMatch(Operation::overlapsNext)
        : load().isPresent();
  }

  /** The steps that one of its bars stands for. A load is one bar, except in the rows of jobs. */
  public List<Integer> stepsOf(int operation) {
    return kind == RowKind.JOB ? List.of(operation) : gantt.text().flow().together(operation);
  }

  /** The utilisation of a machine or resource as a percentage; empty if it has no limit. */
  public String utilization() {
    return percent(share());
  }

  /** The same between its first start and its last end. */
  public String activeUtilization() {
    if (kind == RowKind.GROUP) {
      return "";
    }
    return percent(
        kind == RowKind.MACHINE
            ? gantt.activeUtilization(index)
            : gantt.workload().activeUtilization(index));
  }

  /** Every machine, and then every resource. */
  public static List<RowOwner> inShop(Gantt gantt) {
    return Stream.concat(
            gantt.problem().machines().stream()
                .map(it -> new RowOwner(gantt, RowKind.MACHINE, it.index())),
            gantt.workload().inOrder().stream()
                .map(it -> new RowOwner(gantt, RowKind.RESOURCE, it)))
        .toList();
  }

  /** The working times in a shop that have shifts. */
  public static List<WorkingTime> calendars(Gantt gantt) {
    return inShop(gantt).stream()
        .flatMap(it -> it.workingTimes().stream())
        .distinct()
        .filter(Legend::hasShifts)
        .toList();
  }

  /** The machines or resources of a group. */
  public static List<RowOwner> membersOf(Gantt gantt, StationGroup group) {
    RowKind kind = group.ofMachines() ? RowKind.MACHINE : RowKind.RESOURCE;
    return group.members().stream().map(it -> new RowOwner(gantt, kind, it)).toList();
  }

  private String percent(double share) {
    return load().filter(Load::isUnlimited).isPresent() ? "" : Phrasing.percent(share, 0);
  }
}
