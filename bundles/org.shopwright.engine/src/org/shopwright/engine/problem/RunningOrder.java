package org.shopwright.engine.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The order in which the steps that are under way go on: the one that began first goes first. */
final class RunningOrder {
  /** What steps of one load have in common. */
  private record LoadKey(int machine, String family) {}

  private RunningOrder() {}

  /** Each step comes after those before it in its job. The steps of a load stand together. */
  static List<Operation> of(List<Machine> machines, List<Job> jobs) {
    List<Operation> steps = new ArrayList<>();
    for (Job job : jobs) {
      if (job.first().isRunning()) {
        job.operations().stream().takeWhile(Operation::isRunning).forEach(steps::add);
      }
    }
    steps.sort(
        Comparator.<Operation>comparingLong(step -> step.runningSince().orElseThrow())
            .thenComparing(step -> jobs.get(step.job()).name()));
    Map<Object, List<Operation>> loads = new LinkedHashMap<>();
    for (Operation step : steps) {
      Choice way = step.choices().get(0);
      boolean shares =
          machines.get(way.machine()).batch().isPresent() && step == jobs.get(step.job()).first();
      loads
          .computeIfAbsent(
              shares ? new LoadKey(way.machine(), step.family()) : step, any -> new ArrayList<>())
          .add(step);
    }
    return loads.values().stream().flatMap(List::stream).toList();
  }
}
