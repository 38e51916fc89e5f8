package org.shopwright.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/** Shows a plan that cannot be kept: every pin where it was put, the rest as near as possible. */
final class PlanSketch {
  private PlanSketch() {}

  /** Returns a schedule that misses pins with those operations put back on them. */
  static Schedule of(Schedule nearest) {
    Problem problem = nearest.problem();
    int count = problem.operations().size();
    int[] machines = IntStream.range(0, count).map(nearest::machine).toArray();
    long[] starts = IntStream.range(0, count).mapToLong(nearest::start).toArray();
    long[] ends = IntStream.range(0, count).mapToLong(nearest::end).toArray();
    BitSet placed = new BitSet();
    for (Pin pin : problem.pins()) {
      int op = pin.operation();
      if (!placed.get(op)) {
        placed.set(op);
        machines[op] = pin.machine().orElse(machines[op]);
        starts[op] = pin.start();
        ends[op] = Math.max(pin.start(), pin.end().orElse(endOf(problem, pin, machines[op])));
      }
    }
    List<List<Integer>> lists = new ArrayList<>();
    problem.machines().forEach(machine -> lists.add(new ArrayList<>()));
    IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.<Integer>comparingLong(op -> starts[op]).thenComparing(op -> ends[op]))
        .forEach(op -> lists.get(machines[op]).add(op));
    int[][] sequences = new int[lists.size()][];
    Arrays.setAll(sequences, m -> lists.get(m).stream().mapToInt(Integer::intValue).toArray());
    return Schedule.of(problem, sequences, starts, ends);
  }

  private static long endOf(Problem problem, Pin pin, int machine) {
    Operation operation = problem.operations().get(pin.operation());
    long duration = operation.durationOn(machine).orElse(operation.options().get(0).duration());
    long end = problem.machines().get(machine).workingTime().endOfWork(pin.start(), duration);
    return end == Long.MAX_VALUE ? pin.start() + duration : end;
  }
}
