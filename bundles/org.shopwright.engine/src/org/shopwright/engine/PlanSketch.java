package org.shopwright.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.StaffedChangeover;

/** Shows a plan that cannot be kept: every pin where it was put, the rest as near as possible. */
final class PlanSketch {
  private PlanSketch() {}

  /** Returns a copy of a schedule in which every pinned operation stands on its pin. */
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
        boolean met = starts[op] == pin.start() && machines[op] == nearest.machine(op);
        long end = met ? ends[op] : endOf(problem, pin, machines[op]);
        starts[op] = pin.start();
        ends[op] = Math.max(pin.start(), pin.end().orElse(end));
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
    List<Choice> choices = new ArrayList<>();
    List<List<Integer>> resources = new ArrayList<>();
    for (Operation operation : problem.operations()) {
      int op = operation.index();
      boolean stays = machines[op] == nearest.machine(op);
      Choice other =
          operation.choices().stream()
              .filter(choice -> choice.machine() == machines[op])
              .findFirst()
              .orElse(operation.choices().get(0));
      choices.add(stays ? nearest.choice(op).orElse(other) : other);
      resources.add(stays ? nearest.resources(op) : List.of());
    }
    Map<Integer, StaffedChangeover> changeovers = new HashMap<>();
    Schedule sketch = Schedule.of(problem, sequences, starts, ends).with(choices, resources);
    for (int op = 0; op < count; op++) {
      if (starts[op] == nearest.start(op)
          && sketch.previousOnMachine(op) == nearest.previousOnMachine(op)
          && nearest.staffedChangeover(op).isPresent()) {
        changeovers.put(op, nearest.staffedChangeover(op).get());
      }
    }
    return sketch.withChangeovers(changeovers);
  }

  private static long endOf(Problem problem, Pin pin, int machine) {
    Operation operation = problem.operations().get(pin.operation());
    long duration = operation.durationOn(machine).orElse(operation.options().get(0).duration());
    long end = problem.machines().get(machine).workingTime().endOfWork(pin.start(), duration);
    return end == Long.MAX_VALUE ? pin.start() + duration : end;
  }
}
