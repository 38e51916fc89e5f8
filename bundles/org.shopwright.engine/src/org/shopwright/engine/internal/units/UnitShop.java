package org.shopwright.engine.internal.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.baseline.GoalScale;
import org.shopwright.engine.internal.timing.ChangeoverTable;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Routes;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;

/** A problem as read-only arrays for the search on unit sequences. It has no impossible step. */
final class UnitShop {
  /** A step that takes more units than this is better booked against a resource's total. */
  private static final int MOST_SLOTS = 16;

  final Problem problem;

  /** The number of operations, which also stands for a missing step. */
  final int size;

  final long now;

  /** The length of a mean step by the wall clock. */
  final double meanStep;

  final UnitPools pools;
  final Routes routes;
  final UnitFlow flow;

  /** Each operation has {@code 1 << slotBits} slots, from {@code op << slotBits} on. */
  final int slotBits;

  final int mostPhases;

  /** The measured work of timing one operation, in the units of a work counter. */
  final int workPerOperation;

  /** The ways to do each operation, less those that its pin or a calendar rules out. */
  final Way[][] ways;

  final long[] release;
  final long[] waitAfter;
  final boolean[] nonstop;
  final int[] family;
  final @Nullable Pin[] pins;

  /** The operations that can miss a pin or another rule that timing cannot keep. */
  final int[] bound;

  final boolean[] isBound;

  /** Each job's last step. */
  final int[] lasts;

  /** When a job's last step should end for its due date, or {@link CompiledProblem#NO_DUE}. */
  final long[] due;

  final long[] weight;
  final boolean[] changesOver;
  final boolean hasChangeovers;
  final ChangeoverTable[] changeovers;

  /** What must head any order: the steps that are pinned before now, and then the running ones. */
  final int[] leading;

  UnitShop(Problem problem) {
    this.problem = problem;
    size = problem.operations().size();
    now = problem.now();
    meanStep = GoalScale.unit(problem, Goal.MAKESPAN);
    pools = new UnitPools(problem);
    routes = new Routes(problem, size);
    pins = new Pin[size];
    for (Pin pin : problem.pins()) {
      pins[pin.operation()] = pin;
    }
    flow = new UnitFlow(problem);
    bound = IntStream.range(0, size).filter(op -> pins[op] != null || flow.mayMiss(op)).toArray();
    isBound = new boolean[size];
    Arrays.stream(bound).forEach(op -> isBound[op] = true);
    lasts = problem.jobs().stream().mapToInt(job -> job.last().index()).toArray();
    ways = new Way[size][];
    release = new long[size];
    waitAfter = new long[size + 1];
    nonstop = new boolean[size];
    family = new int[size];
    due = new long[size];
    weight = new long[size];
    List<List<Requirement>> setterNeeds =
        problem.machines().stream()
            .map(it -> it.changeovers().allDemands().stream().map(pools::requirement).toList())
            .toList();
    Map<String, Integer> families = new HashMap<>();
    problem.operations().forEach(operation -> read(operation, setterNeeds, families));
    changeovers =
        problem.machines().stream()
            .map(it -> new ChangeoverTable(it, families))
            .toArray(ChangeoverTable[]::new);
    changesOver = new boolean[changeovers.length];
    problem.machines().forEach(it -> changesOver[it.index()] = !it.changeovers().isNone());
    hasChangeovers = problem.machines().stream().anyMatch(it -> changesOver[it.index()]);
    int slots = Arrays.stream(ways).flatMap(Arrays::stream).mapToInt(Way::slots).max().orElse(1);
    slotBits = Integer.SIZE - Integer.numberOfLeadingZeros(slots - 1);
    mostPhases = slots;
    workPerOperation = timingWork();
    leading =
        IntStream.concat(
                problem.pins().stream()
                    .filter(pin -> pin.start() < now)
                    .sorted(Comparator.comparingLong(Pin::start))
                    .mapToInt(Pin::operation),
                problem.running().stream().mapToInt(Operation::index))
            .toArray();
  }

  /** Tells whether sequences of units can express every constraint of a problem. */
  static boolean suits(Problem problem) {
    int[] setters =
        problem.machines().stream()
            .mapToInt(it -> it.changeovers().allDemands().stream().mapToInt(UnitShop::units).sum())
            .toArray();
    for (Operation operation : problem.operations()) {
      if (operation.choices().stream()
          .anyMatch(it -> 1 + setters[it.machine()] + units(it.demands()) > MOST_SLOTS)) {
        return false;
      }
    }
    List<WorkingTime> calendars = new ArrayList<>();
    problem
        .resources()
        .forEach(it -> it.capacities().forEach(shift -> calendars.add(shift.workingTime())));
    if (!calendars.isEmpty()) {
      problem.machines().forEach(machine -> calendars.add(machine.workingTime()));
    }
    return UnitFlow.suits(problem) && HoursCompiler.canCombine(calendars);
  }

  private static int units(List<Demand> demands) {
    return demands.stream().mapToInt(Demand::count).sum();
  }

  private void read(
      Operation operation, List<List<Requirement>> setterNeeds, Map<String, Integer> families) {
    int op = operation.index();
    Job job = problem.jobs().get(operation.job());
    Pin pin = pins[op];
    release[op] =
        Math.max(
            Math.max(job.release(), job.resumption().earliest()), pin == null ? now : pin.start());
    waitAfter[op] = operation.waitAfter();
    nonstop[op] = operation.nonstop();
    family[op] = families.computeIfAbsent(operation.family(), any -> families.size());
    due[op] =
        operation == job.last() && job.due().isPresent()
            ? job.due().getAsLong() - waitAfter[op]
            : CompiledProblem.NO_DUE;
    weight[op] = job.weight();
    List<Way> possible = new ArrayList<>();
    for (Choice choice : operation.choices()) {
      int machine = choice.machine();
      if ((pin == null || pin.machine().orElse(machine) == machine)
          && pools.machineHours[machine].index.canHold(
              choice.duration(), nonstop[op], release[op])) {
        possible.add(
            new Way(
                choice,
                machine,
                choice.duration(),
                pools.requirement(choice.demands()),
                setterNeeds.get(machine)));
      }
    }
    ways[op] = possible.toArray(new Way[0]);
  }

  private int timingWork() {
    boolean calendars =
        Arrays.stream(pools.machineHours).anyMatch(it -> !it.index.isAlwaysOpen())
            || Arrays.stream(pools.ofResource)
                .flatMap(Arrays::stream)
                .anyMatch(it -> !it.hours().index.isAlwaysOpen());
    return (calendars ? 45 : 22) + 4 * slotBits;
  }

  /**
   * Returns the changeover before an operation; {@code previous} is {@link #size} for the first.
   */
  long changeover(int machine, int previous, int op) {
    if (!changesOver[machine]) {
      return 0;
    }
    return previous < size
        ? changeovers[machine].between(family[previous], family[op])
        : changeovers[machine].first(family[op]);
  }

  /** Returns which of a way's setter needs that changeover has, or -1 for none. */
  int settersOf(Way way, int previous, int op) {
    Machine machine = problem.machines().get(way.machine());
    if (machine.changeovers().ownDemands().isEmpty()) {
      return 0;
    }
    String from =
        previous < size
            ? problem.operations().get(previous).family()
            : machine.setup().orElseThrow().family();
    List<Demand> demands =
        machine.changeovers().demands(from, problem.operations().get(op).family());
    return way.setterNeeds().indexOf(pools.requirement(demands));
  }

  /** Returns what a job adds to a goal that is a sum over jobs, if its last step ends then. */
  double jobCost(Goal goal, int op, long end) {
    return switch (goal) {
      case TARDINESS -> (double) Math.max(0, end - due[op]) * weight[op];
      case LATE_JOBS -> end > due[op] ? 1 : 0;
      case FLOW_TIME ->
          end + waitAfter[op] - problem.jobs().get(problem.operations().get(op).job()).release();
      case MAKESPAN, CHANGEOVERS -> 0;
    };
  }
}
