package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Baseline.PlannedJob;
import org.shopwright.engine.result.Baseline.PlannedStep;
import org.shopwright.report.ChangeList;
import org.shopwright.report.OperationText;

/** Where the baseline had the steps that have since moved or were dropped. */
final class BaselineBars {
  /** {@code job} and {@code operation} are -1 for a job that was dropped. */
  record BaselineBar(PlannedStep step, int job, int operation) {}

  private final List<BaselineBar> bars = new ArrayList<>();
  private final RowIndex<BaselineBar> index =
      new RowIndex<>(bar -> bar.step().start(), bar -> bar.step().end());

  BaselineBars(Problem problem, OperationText text, Optional<ChangeList> changes) {
    for (Operation operation : problem.operations()) {
      if (text.hasMoved(operation.index())) {
        bars.add(
            new BaselineBar(
                text.planned(operation.index()).orElseThrow(), operation.job(), operation.index()));
      }
    }
    for (PlannedJob job : changes.map(ChangeList::droppedJobs).orElse(List.of())) {
      job.steps().forEach(step -> bars.add(new BaselineBar(step, -1, -1)));
    }
    bars.sort(Comparator.comparingLong(bar -> bar.step().start()));
    Map<String, Integer> machines = new HashMap<>();
    problem.machines().forEach(machine -> machines.put(machine.name(), machine.index()));
    bars.forEach(bar -> index.add(bar, machines.getOrDefault(bar.step().machine(), -1), bar.job()));
  }

  List<BaselineBar> in(RowKind kind, int owner, double from, double to) {
    return index.in(kind, owner, from, to);
  }

  boolean isEmpty() {
    return bars.isEmpty();
  }

  long lastEnd() {
    return bars.stream().mapToLong(bar -> bar.step().end()).max().orElse(0);
  }
}
