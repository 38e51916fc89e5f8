package org.shopwright.exact.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.StaffedChangeover;
import org.shopwright.exact.time.WorkWay;

/** Turns a solution of the model into a schedule. */
final class SolutionReader {
  private SolutionReader() {}

  /** Returns nothing if the solution takes a loose way. */
  static Optional<Schedule> read(
      Problem problem, List<ModelStep> steps, List<NeighbourCircuit> circuits, ModelValues values) {
    List<WorkWay> ways = steps.stream().map(it -> it.work.pickedIn(values).orElseThrow()).toList();
    boolean loose = ways.stream().anyMatch(WorkWay::loose);
    Map<Integer, StaffedChangeover> changeovers = new HashMap<>();
    for (NeighbourCircuit circuit : circuits) {
      for (Map.Entry<ModelStep, TimedWork> staffed : circuit.staffed().entrySet()) {
        TimedWork work = staffed.getValue();
        Optional<WorkWay> way = work.pickedIn(values);
        if (way.isPresent()) {
          loose |= way.get().loose();
          changeovers.put(
              staffed.getKey().operation.index(),
              new StaffedChangeover(
                  values.of(work.start.time), values.of(work.end.time), way.get().units()));
        }
      }
    }
    if (loose) {
      return Optional.empty();
    }
    long[] starts = steps.stream().mapToLong(it -> values.of(it.start.time)).toArray();
    long[] ends = steps.stream().mapToLong(it -> values.of(it.end.time)).toArray();
    long[] turns = steps.stream().mapToLong(it -> it.turnIn(values)).toArray();
    List<List<Integer>> lists = new ArrayList<>();
    problem.machines().forEach(any -> lists.add(new ArrayList<>()));
    IntStream.range(0, steps.size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingLong(op -> starts[op])
                .thenComparingLong(op -> ends[op])
                .thenComparingLong(op -> turns[op]))
        .forEach(op -> lists.get(ways.get(op).machine()).add(op));
    int[][] sequences =
        lists.stream().map(it -> it.stream().mapToInt(op -> op).toArray()).toArray(int[][]::new);
    return Optional.of(
        Schedule.of(problem, sequences, starts, ends)
            .with(
                ways.stream().map(WorkWay::choice).toList(),
                ways.stream().map(WorkWay::units).toList())
            .withChangeovers(changeovers));
  }
}
