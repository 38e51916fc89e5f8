package org.shopwright.engine.tests;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Resource;
import org.shopwright.engine.result.Schedule;

/** The rules between steps, tick by tick and with no engine code. Idle time is allowed. */
final class TickRules {
  private TickRules() {}

  /** Tells whether a run keeps its release and pin, and every rule but changeovers with others. */
  static boolean admits(Problem problem, List<TickRun> placed, TickRun run) {
    return (isPinned(problem, run) || run.start() >= problem.now())
        && admitsIfPinned(problem, placed, run);
  }

  static boolean isPinned(Problem problem, TickRun run) {
    return problem.pins().stream().anyMatch(it -> it.operation() == run.operation().index());
  }

  static boolean admitsIfPinned(Problem problem, List<TickRun> placed, TickRun run) {
    Job job = problem.jobs().get(run.operation().job());
    long latest =
        run.operation() == job.first()
            ? job.resumption().latest().orElse(Long.MAX_VALUE)
            : Long.MAX_VALUE;
    if (run.start() < Math.max(job.release(), job.resumption().earliest())
        || run.start() > latest
        || run.operation() == job.last()
            && run.end() + job.last().waitAfter() > job.deadline().orElse(Long.MAX_VALUE)
        || !TickLoads.hasRoom(problem, placed, run)
        || !keepsPin(problem, run)) {
      return false;
    }
    int machine = run.choice().machine();
    int capacity = problem.machines().get(machine).capacity();
    for (TickRun other : placed) {
      boolean overlaps = run.start() < other.end() && other.start() < run.end();
      if (!inOrder(problem, other, run)
          || !inOrder(problem, run, other)
          || (overlaps || jumps(problem, run, other) || jumps(problem, other, run))
              && capacity == 1
              && !TickLoads.share(problem, run, other)
              && other.choice().machine() == machine) {
        return false;
      }
    }
    return findsUnits(problem, placed, run);
  }

  static boolean findsUnits(Problem problem, List<TickRun> all, TickRun run) {
    List<TickRun> placed = TickLoads.leads(problem, all);
    placed.removeIf(it -> TickLoads.share(problem, run, it));
    for (long tick = run.start(); tick < run.end(); tick++) {
      if (!hasRoom(problem, placed, run, tick)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether runs, which take their turns in this order on ties, leave their changeovers. */
  static boolean leaveChangeovers(Problem problem, List<TickRun> runs) {
    return TickChangeovers.staffed(problem, runs).isPresent();
  }

  static boolean allow(Problem problem, List<TickRun> runs) {
    return IntStream.range(0, runs.size())
            .allMatch(i -> admits(problem, runs.subList(0, i), runs.get(i)))
        && TickLoads.allow(problem, runs)
        && leaveChangeovers(problem, runs);
  }

  static Schedule schedule(Problem problem, List<TickRun> runs) {
    int[][] sequences =
        IntStream.range(0, problem.machines().size())
            .mapToObj(
                machine ->
                    byTime(runs).stream()
                        .filter(run -> run.choice().machine() == machine)
                        .mapToInt(run -> run.operation().index())
                        .toArray())
            .toArray(int[][]::new);
    List<TickRun> byIndex = new ArrayList<>(runs);
    byIndex.sort(Comparator.comparingInt(run -> run.operation().index()));
    long[] starts = byIndex.stream().mapToLong(TickRun::start).toArray();
    long[] ends = byIndex.stream().mapToLong(TickRun::end).toArray();
    return Schedule.of(problem, sequences, starts, ends)
        .with(
            byIndex.stream().map(TickRun::choice).toList(),
            byIndex.stream().map(TickRun::units).toList())
        .withChangeovers(TickChangeovers.staffed(problem, runs).orElse(Map.of()));
  }

  /** Returns the runs of a schedule, in the order of the machines' lists. */
  static List<TickRun> runs(Schedule schedule) {
    Problem problem = schedule.problem();
    List<TickRun> runs = new ArrayList<>();
    for (Machine machine : problem.machines()) {
      for (int op : schedule.sequence(machine.index())) {
        runs.add(
            TickRun.of(
                    problem,
                    problem.operations().get(op),
                    schedule.choice(op).orElseThrow(),
                    schedule.resources(op),
                    schedule.start(op),
                    schedule.batchOf(op).stream()
                        .mapToLong(it -> schedule.choice(it).orElseThrow().duration())
                        .max()
                        .orElseThrow(),
                    problem.operations().get(op).nonstop())
                .orElseThrow());
      }
    }
    return runs;
  }

  static List<TickRun> byTime(List<TickRun> runs) {
    return runs.stream()
        .sorted(
            Comparator.comparingLong(TickRun::start)
                .thenComparingLong(TickRun::end)
                .thenComparing(run -> !run.operation().isRunning()))
        .toList();
  }

  /** Tells whether a run takes a machine before a running step whose turn it is. */
  private static boolean jumps(Problem problem, TickRun run, TickRun running) {
    int turn = problem.running().indexOf(run.operation());
    boolean past = run.start() < problem.now() && run.end() <= problem.now();
    return running.operation().isRunning()
        && run.start() < running.end()
        && !past
        && (turn < 0 || turn > problem.running().indexOf(running.operation()));
  }

  private static boolean keepsPin(Problem problem, TickRun run) {
    int machine = run.choice().machine();
    return problem.pins().stream()
        .filter(pin -> pin.operation() == run.operation().index())
        .allMatch(
            pin ->
                pin.start() == run.start()
                    && pin.machine().orElse(machine) == machine
                    && pin.end().orElse(run.end()) == run.end());
  }

  private static boolean inOrder(Problem problem, TickRun first, TickRun second) {
    Operation step = first.operation();
    Job job = problem.jobs().get(second.operation().job());
    long between = second.start() - first.end();
    if (step.job() != job.index()) {
      return between >= step.waitAfter()
          || step != problem.jobs().get(step.job()).last()
          || second.operation() != job.first()
          || !job.after().contains(step.job());
    }
    int ahead = second.operation().step() - step.step();
    for (Lag lag : step.lags()) {
      if (lag.ahead() == ahead
          && (ahead > 1 && between < lag.least() || between > lag.greatest().orElse(between))) {
        return false;
      }
    }
    return ahead != 1
        || second.start() >= first.firstLotDone() + step.waitAfter()
            && second.lastLotBegins() >= first.end() + step.waitAfter();
  }

  private static boolean hasRoom(Problem problem, List<TickRun> placed, TickRun run, long tick) {
    int machine = run.choice().machine();
    int others = 0;
    for (TickRun other : placed) {
      others += other.choice().machine() == machine && other.covers(tick) ? 1 : 0;
    }
    for (int unit : run.taken().get((int) (tick - run.start()))) {
      Resource resource = problem.resources().get(unit);
      long used = run.unitsAt(unit, tick);
      for (TickRun other : placed) {
        used += other.unitsAt(unit, tick);
      }
      if (used
          > (resource.isTool()
              ? resource.capacities().get(0).units()
              : TickRun.onShift(resource, tick))) {
        return false;
      }
    }
    return others < problem.machines().get(machine).capacity();
  }
}
