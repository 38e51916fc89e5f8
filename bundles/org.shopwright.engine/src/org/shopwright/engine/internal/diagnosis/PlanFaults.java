package org.shopwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.check.Checker;
import org.shopwright.engine.internal.check.Link;
import org.shopwright.engine.internal.check.Placement;
import org.shopwright.engine.internal.check.Rules;
import org.shopwright.engine.internal.check.Usage;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.MachineStillRunning;
import org.shopwright.engine.result.Violation.NeedlessIdle;
import org.shopwright.engine.result.Violation.NoRoomBeforePin;

/** Finds what is wrong with a plan, however the steps that it leaves free are scheduled. */
final class PlanFaults {
  private final Problem problem;
  private final List<Violation> found = new ArrayList<>();
  private final Rules rules;
  private final PinnedOperations plan;

  PlanFaults(Problem problem, Assignments assignments) {
    this.problem = problem;
    rules = new Rules(problem, found);
    plan = PinnedOperations.read(problem, assignments, found);
  }

  /** Returns the faults among the pins themselves. */
  List<Violation> collisions() {
    problem.jobs().forEach(this::checkJob);
    Map<Integer, Map<String, Long>> freeFamilies = freeFamilies();
    RunningSteps running = new RunningSteps(problem);
    for (Machine machine : problem.machines()) {
      List<Placement> settled = plan.on(machine.index());
      running.lastOn(machine.index()).ifPresent(last -> checkBehind(last, settled));
      rules.machine(machine.index(), settled);
      found.addAll(PinnedLoads.faults(problem, machine, plan));
      checkChangeovers(machine, settled, freeFamilies.getOrDefault(machine.index(), Map.of()));
    }
    found.addAll(new Usage(problem, plan.holds()).violations());
    if (found.isEmpty()) {
      found.addAll(PinCrowding.of(problem, plan.attended()));
    }
    return found;
  }

  /**
   * Returns the pins that come too soon for the work before them and have no fault already; or else
   * the deadlines that they rule out.
   */
  List<Violation> lackOfRoom(List<Job> order) {
    BitSet blamed = new BitSet();
    found.forEach(violation -> violation.operations().forEach(blamed::set));
    EarliestTimes earliest = new EarliestTimes(problem, order, plan);
    List<Violation> faults = new ArrayList<>();
    for (int operation = 0; operation < problem.operations().size(); operation++) {
      Placement pinned = plan.placement(operation);
      if (pinned != null && !blamed.get(operation) && earliest.start(operation) > pinned.start()) {
        faults.add(new NoRoomBeforePin(operation, pinned.start(), earliest.start(operation)));
      }
    }
    return faults.isEmpty() && found.isEmpty()
        ? DeadlineFaults.outOfReach(problem, earliest)
        : faults;
  }

  /** Returns the needless idle time of a faultless plan that settles every step. */
  List<Violation> idleTime(List<Job> order) {
    int count = problem.operations().size();
    boolean staffed =
        problem.machines().stream().anyMatch(it -> !it.changeovers().allDemands().isEmpty());
    if (staffed || !IntStream.range(0, count).allMatch(plan::isSettled)) {
      return List.of();
    }
    int[] rank = new int[problem.jobs().size()];
    for (int i = 0; i < rank.length; i++) {
      rank[order.get(i).index()] = i;
    }
    Comparator<Placement> inTurn =
        Placement.BY_TIME.thenComparingInt(it -> rank[operation(it).job()]);
    int[][] sequences = new int[problem.machines().size()][];
    long[] starts = new long[count];
    long[] ends = new long[count];
    for (int machine = 0; machine < sequences.length; machine++) {
      List<Placement> settled = plan.on(machine);
      sequences[machine] = settled.stream().sorted(inTurn).mapToInt(Placement::operation).toArray();
      for (Placement step : settled) {
        starts[step.operation()] = step.start();
        ends[step.operation()] = step.end();
      }
    }
    return Checker.check(Schedule.of(problem, sequences, starts, ends)).stream()
        .filter(NeedlessIdle.class::isInstance)
        .toList();
  }

  private void checkJob(Job job) {
    List<Placement> steps = new ArrayList<>();
    for (Operation operation : job.operations()) {
      Placement step = plan.placement(operation.index());
      if (step != null) {
        steps.add(step);
      }
    }
    rules.job(job, steps);
    for (Placement step : steps) {
      for (Link lag : Link.lagsOf(operation(step))) {
        Placement later = plan.placement(lag.to());
        if (later != null) {
          rules.lag(lag, step, plan.latestEnd(lag.from()), later);
        }
      }
    }
    for (int other : job.after()) {
      Placement last = plan.placement(problem.jobs().get(other).last().index());
      if (last != null && !steps.isEmpty() && other != job.index()) {
        rules.order(last, steps.get(0));
      }
    }
  }

  private void checkBehind(Placement running, List<Placement> settled) {
    for (Placement step : settled) {
      if (step.start() < running.end()
          && (step.end() > problem.now() || step.start() >= problem.now())) {
        found.add(
            new MachineStillRunning(
                step.machine(), running.operation(), step.operation(), running.end()));
      }
    }
  }

  private void checkChangeovers(Machine machine, List<Placement> settled, Map<String, Long> free) {
    if (settled.size() < (machine.setup().isPresent() ? 1 : 2)) {
      return;
    }
    Detours detours = new Detours(machine.changeovers(), free);
    boolean orderMatters = !machine.changeovers().overrides().isEmpty();
    if (machine.setup().isPresent() && !(orderMatters && isTied(settled, 0))) {
      long detour =
          detours.atLeast(machine.setup().get().family(), operation(settled.get(0)).family());
      rules
          .firstChangeover(settled.get(0))
          .filter(it -> it.available() < detour)
          .ifPresent(found::add);
    }
    for (int i = 1; i < settled.size(); i++) {
      Placement first = settled.get(i - 1);
      Placement second = settled.get(i);
      if (first.overlaps(second)
          || orderMatters && (isTied(settled, i - 1) || isTied(settled, i))) {
        continue;
      }
      long detour = detours.atLeast(operation(first).family(), operation(second).family());
      rules.changeover(first, second).filter(it -> it.available() < detour).ifPresent(found::add);
    }
  }

  /** Steps of length 0 at one instant may take their turns in any order. */
  private static boolean isTied(List<Placement> settled, int i) {
    Placement step = settled.get(i);
    return i > 0 && Placement.BY_TIME.compare(settled.get(i - 1), step) == 0
        || i + 1 < settled.size() && Placement.BY_TIME.compare(step, settled.get(i + 1)) == 0;
  }

  /** Returns, for each machine, the shortest step of each family that might yet run there. */
  private Map<Integer, Map<String, Long>> freeFamilies() {
    Map<Integer, Map<String, Long>> free = new HashMap<>();
    for (Operation operation : problem.operations()) {
      if (plan.isSettled(operation.index())) {
        continue;
      }
      for (Option option : operation.options()) {
        // Without overrides no detour is quicker than the direct changeover.
        if (!problem.machines().get(option.machine()).changeovers().overrides().isEmpty()) {
          free.computeIfAbsent(option.machine(), machine -> new HashMap<>())
              .merge(operation.family(), option.duration(), Math::min);
        }
      }
    }
    return free;
  }

  private Operation operation(Placement placement) {
    return problem.operations().get(placement.operation());
  }
}
