package org.shopwright.engine.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.shopwright.engine.result.Baseline.PlannedJob;
import org.shopwright.engine.result.Baseline.PlannedStep;

/**
 * How a schedule differs from a baseline. Its arguments are the indexes of the schedule's problem.
 */
public final class Changes {
  private final Schedule schedule;
  private final Baseline baseline;
  private final List<Optional<PlannedStep>> planned = new ArrayList<>();
  private final BitSet changed = new BitSet();

  private Changes(Baseline baseline, Schedule schedule) {
    this.schedule = schedule;
    this.baseline = baseline;
    schedule.problem().jobs().forEach(job -> planned.addAll(baseline.stepsOf(job)));
    int[] before =
        predecessors(op -> step(op).machine(), op -> step(op).start(), op -> step(op).end());
    int[] after = predecessors(this::machine, schedule::start, schedule::end);
    for (int op = 0; op < before.length; op++) {
      changed.set(op, changedMachine(op) || before[op] != after[op]);
    }
  }

  /** Compares a schedule with a baseline. */
  public static Changes between(Baseline baseline, Schedule schedule) {
    return new Changes(baseline, schedule);
  }

  /** Returns how an operation was planned; empty if it is new. */
  public Optional<PlannedStep> planned(int operation) {
    return planned.get(operation);
  }

  /** Returns how a job was planned; empty if it is new. */
  public Optional<PlannedJob> plannedJob(int job) {
    return baseline.job(schedule.problem().jobs().get(job).name());
  }

  /** Tells whether an operation was planned on another machine. */
  public boolean changedMachine(int operation) {
    return planned
        .get(operation)
        .filter(it -> !it.machine().equals(machine(operation)))
        .isPresent();
  }

  /**
   * Returns the operations whose machine differs, or the step before them on that machine. Only the
   * steps of both plans count, so new work changes nothing by itself, and neither does a delay.
   */
  public List<Integer> changedOperations() {
    return changed.stream().boxed().toList();
  }

  private PlannedStep step(int operation) {
    return planned.get(operation).orElseThrow();
  }

  private String machine(int operation) {
    return schedule.problem().machines().get(schedule.machine(operation)).name();
  }

  /** Steps at the same times come in the same order in both plans, since the sort is stable. */
  private int[] predecessors(
      IntFunction<String> machine, IntToLongFunction start, IntToLongFunction end) {
    int[] before = new int[planned.size()];
    Map<String, Integer> last = new HashMap<>();
    IntStream.range(0, before.length)
        .filter(op -> planned.get(op).isPresent())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingLong(start::applyAsLong)
                .thenComparingLong(end::applyAsLong))
        .forEachOrdered(
            op -> {
              before[op] = last.getOrDefault(machine.apply(op), -1);
              last.put(machine.apply(op), op);
            });
    return before;
  }
}
