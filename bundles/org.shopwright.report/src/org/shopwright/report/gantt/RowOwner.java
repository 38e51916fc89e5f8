package org.shopwright.report.gantt;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.report.Phrasing;

/** The machine, resource or job that one or more rows belong to. */
public record RowOwner(Gantt gantt, RowKind kind, int index) {
  /** Its name, fit to be drawn. */
  public String name() {
    return switch (kind) {
      case MACHINE -> gantt.labels(RowMode.MACHINES).name(index);
      case RESOURCE -> Phrasing.printable(gantt.problem().resources().get(index).name());
      case JOB -> gantt.labels(RowMode.JOBS).name(index);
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
    };
  }

  /** Its load, if it has more than one unit. */
  public Optional<Load> load() {
    return gantt.workload().load(kind, index);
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
    return percent(
        kind == RowKind.MACHINE ? gantt.utilization(index) : gantt.workload().utilization(index));
  }

  /** The same between its first start and its last end. */
  public String activeUtilization() {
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

  private String percent(double share) {
    return load().filter(Load::isUnlimited).isPresent() ? "" : Phrasing.percent(share, 0);
  }
}
