package org.shopwright.benchmarks.solving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Schedule;

/**
 * Earliest due date first with greedy loads. A free machine takes the waiting step that is due
 * first. An oven adds, by due date, every waiting step of that family that still fits, and never
 * waits for more. It knows releases, waits, calendars and changeovers.
 */
final class GreedyLoads {
  private final Problem problem;
  private final long[] ready;
  private final long[] starts;
  private final long[] ends;
  private final List<List<Operation>> sequences = new ArrayList<>();

  /** Each unfinished job's next step, by due date. */
  private final List<Operation> upcoming = new ArrayList<>();

  private GreedyLoads(Problem problem) {
    this.problem = problem;
    ready = problem.operations().stream().mapToLong(Operation::earliestStart).toArray();
    starts = new long[ready.length];
    ends = new long[ready.length];
    problem.machines().forEach(any -> sequences.add(new ArrayList<>()));
    problem.jobs().stream()
        .sorted(Comparator.comparingLong(job -> job.due().orElse(Problem.MAX_TIME)))
        .map(Job::first)
        .forEachOrdered(upcoming::add);
  }

  static Attempt solve(Problem problem) {
    long begin = System.nanoTime();
    GreedyLoads floor = new GreedyLoads(problem);
    while (!floor.upcoming.isEmpty()) {
      // Of two ovens that are free, the larger goes first.
      floor.load(
          problem.machines().stream()
              .min(
                  Comparator.comparingLong(floor::nextChoice)
                      .thenComparingLong(it -> -it.batch().orElse(0)))
              .orElseThrow());
    }
    int[][] sequences =
        floor.sequences.stream()
            .map(list -> list.stream().mapToInt(Operation::index).toArray())
            .toArray(int[][]::new);
    Schedule schedule = Schedule.of(problem, sequences, floor.starts, floor.ends);
    return new Attempt(Optional.of(schedule), 0, Attempt.secondsSince(begin));
  }

  /** Returns when a machine is next free and working, with a step waiting for it. */
  private long nextChoice(Machine machine) {
    return waiting(machine, Long.MAX_VALUE).stream()
        .map(step -> ready[step.index()])
        .min(Comparator.naturalOrder())
        .map(first -> opening(machine, Math.max(first, lastOn(machine).map(this::end).orElse(0L))))
        .orElse(Long.MAX_VALUE);
  }

  private void load(Machine machine) {
    Operation first = waiting(machine, nextChoice(machine)).get(0);
    WorkingTime hours = machine.workingTime();
    long setUp =
        lastOn(machine)
            .map(
                it ->
                    hours.endOfWork(
                        end(it), machine.changeovers().between(it.family(), first.family())))
            .orElse(0L);
    long start = opening(machine, Math.max(setUp, ready[first.index()]));
    List<Operation> load = new ArrayList<>(List.of(first));
    long room = machine.batch().orElse(0) - first.pieces();
    for (Operation step : waiting(machine, start)) {
      if (step != first && step.family().equals(first.family()) && step.pieces() <= room) {
        load.add(step);
        room -= step.pieces();
      }
    }
    long longest =
        load.stream()
            .mapToLong(it -> it.durationOn(machine.index()).orElseThrow())
            .max()
            .orElseThrow();
    load.forEach(step -> book(step, start, hours.endOfWork(start, longest)));
    sequences.get(machine.index()).addAll(load);
  }

  private void book(Operation step, long start, long end) {
    int op = step.index();
    starts[op] = start;
    ends[op] = end;
    if (step == problem.jobs().get(step.job()).last()) {
      upcoming.remove(step);
    } else {
      ready[op + 1] = end + step.waitAfter();
      upcoming.set(upcoming.indexOf(step), problem.operations().get(op + 1));
    }
  }

  private List<Operation> waiting(Machine machine, long time) {
    return upcoming.stream()
        .filter(it -> ready[it.index()] <= time && it.durationOn(machine.index()).isPresent())
        .toList();
  }

  private Optional<Operation> lastOn(Machine machine) {
    List<Operation> sequence = sequences.get(machine.index());
    return sequence.isEmpty() ? Optional.empty() : Optional.of(sequence.get(sequence.size() - 1));
  }

  private long end(Operation step) {
    return ends[step.index()];
  }

  private static long opening(Machine machine, long from) {
    return machine.workingTime().endOfWork(from, 1) - 1;
  }
}
