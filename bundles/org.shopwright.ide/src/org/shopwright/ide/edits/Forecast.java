package org.shopwright.ide.edits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.shopwright.engine.Timing;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Setup;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Baseline.PlannedStep;
import org.shopwright.language.translation.Staffing;

/**
 * When each step runs if all goes as the baseline says. A step keeps the machine and start of its
 * pin or else of the baseline, and is delayed only where the facts or the shop as it now is rule
 * that start out. A step for which the baseline says nothing usable does not run, and neither does
 * what must follow it.
 */
final class Forecast {
  private final Problem problem;
  private final Set<Integer> started;
  private final PlannedPeople people;
  private final List<Optional<PlannedStep>> planned;
  private final Map<String, Integer> machines = new HashMap<>();
  private final Map<Integer, ForecastRun> runs = new LinkedHashMap<>();
  private final Map<Integer, List<ForecastRun>> sequences = new HashMap<>();
  private final Map<Object, List<Operation>> loads = new HashMap<>();
  private final Map<Integer, List<Operation>> waiting = new HashMap<>();

  /** {@code started} has the operations whose line says so. */
  Forecast(Problem problem, Baseline baseline, Set<Integer> started) {
    this.problem = problem;
    this.started = started;
    people = new PlannedPeople(problem);
    problem.machines().forEach(machine -> machines.put(machine.name(), machine.index()));
    planned = PlannedSteps.of(problem, baseline);
    problem.operations().stream()
        .filter(this::isUsable)
        .forEach(
            step -> loads.computeIfAbsent(loadKey(step), unused -> new ArrayList<>()).add(step));
    problem.running().forEach(this::placeWithFollowers);
    problem.operations().stream()
        .filter(step -> !step.isRunning() && isUsable(step))
        .sorted(
            Comparator.comparingLong(this::plannedStart)
                .thenComparingLong(
                    step -> planned.get(step.index()).map(PlannedStep::end).orElse(0L)))
        .forEachOrdered(this::placeWithFollowers);
  }

  /** Each job's runs are in the order of its steps. */
  Collection<ForecastRun> runs() {
    return runs.values();
  }

  /** Whether the baseline has a step on that machine. */
  boolean plans(ForecastRun run) {
    return planned
        .get(run.operation().index())
        .filter(it -> it.machine().equals(problem.machines().get(run.machine()).name()))
        .isPresent();
  }

  /**
   * Who does a run: by the baseline, with any whom a pin has put in their place; or else nobody.
   */
  List<Integer> units(ForecastRun run) {
    List<Integer> units = plannedUnits(run.operation(), run.machine());
    // A step under way may be past the part for which some of them were needed.
    if (started.contains(run.operation().index()) || new Staffing(run.way(), units).fits()) {
      return units;
    }
    if (!problem.isPinned(run.operation().index())) {
      return List.of();
    }
    return run.way().demands().stream()
        .filter(it -> it.candidates().size() == 1)
        .flatMap(it -> Collections.nCopies(it.count(), it.candidates().get(0)).stream())
        .toList();
  }

  /**
   * The working time that a run still needs at a moment before its end; in a load, perhaps none.
   */
  long restAt(ForecastRun run, long moment) {
    return Math.max(
        0, run.way().duration() - people.attendance().work(run.way(), run.start(), moment));
  }

  private List<Integer> plannedUnits(Operation step, int machine) {
    return planned
        .get(step.index())
        .filter(it -> it.machine().equals(problem.machines().get(machine).name()))
        .map(it -> people.units(it.resources()))
        .orElse(List.of());
  }

  /** The jobs that wait at a step which the baseline lacks, or has before a moment in vain. */
  List<Job> heldJobs(long moment) {
    return problem.jobs().stream()
        .filter(
            job ->
                job.operations().stream()
                    .filter(step -> !runs.containsKey(step.index()))
                    .limit(1)
                    .anyMatch(step -> plannedStart(step) < moment))
        .toList();
  }

  /**
   * What a machine is set up for at a moment. It changes over once it is free and has its people.
   */
  Optional<Setup> setupAt(Machine machine, long moment) {
    Optional<Setup> setup = machine.setup();
    long free = problem.now();
    for (ForecastRun run : sequences.getOrDefault(machine.index(), List.of())) {
      String family = run.operation().family();
      if (run.start() >= moment) {
        long worked =
            people.changeoverWork(
                machine, setup, family, planned.get(run.operation().index()), free, moment);
        return worked == 0 ? setup : setup.map(held -> changed(machine, held, family, worked));
      }
      setup = Optional.of(new Setup(family, 0));
      free = run.end();
    }
    long worked = machine.workingTime().workBetween(free, moment);
    return setup.map(held -> changed(machine, held, held.family(), worked));
  }

  private static Setup changed(Machine machine, Setup held, String family, long worked) {
    long change = machine.changeovers().between(held.family(), family);
    // Where none is needed the machine stays as it is, which other changeovers may depend on.
    boolean begun = change > 0 && worked > held.workLeft();
    return begun
        ? new Setup(family, Math.max(0, held.workLeft() + change - worked))
        : new Setup(held.family(), Math.max(0, held.workLeft() - worked));
  }

  private boolean isUsable(Operation step) {
    return started.contains(step.index())
        || planned
            .get(step.index())
            .filter(it -> step.durationOn(machines.getOrDefault(it.machine(), -1)).isPresent())
            // Otherwise the baseline has the run that was stopped, and not the rest.
            .filter(it -> !step.isStopped() || it.start() >= problem.now())
            .isPresent();
  }

  private long plannedStart(Operation step) {
    return planned.get(step.index()).map(PlannedStep::start).orElse(problem.now());
  }

  private void placeWithFollowers(Operation first) {
    Deque<Operation> next = new ArrayDeque<>(List.of(first));
    while (!next.isEmpty()) {
      Operation step = next.remove();
      Optional<Operation> missing = missingBefore(step);
      if (missing.isPresent()) {
        waiting.computeIfAbsent(missing.get().index(), unused -> new ArrayList<>()).add(step);
      } else {
        for (Operation placed : place(step)) {
          next.addAll(waiting.getOrDefault(placed.index(), List.of()));
        }
      }
    }
  }

  private Optional<Operation> missingBefore(Operation step) {
    return predecessors(step).stream().filter(it -> !runs.containsKey(it.index())).findFirst();
  }

  private List<Operation> predecessors(Operation step) {
    Job job = problem.jobs().get(step.job());
    return step == job.first()
        ? job.after().stream().map(other -> problem.jobs().get(other).last()).toList()
        : List.of(problem.operations().get(step.index() - 1));
  }

  private long ready(Operation step) {
    Job job = problem.jobs().get(step.job());
    Choice way = way(step);
    long ready =
        step.isRunning()
            ? problem.now()
            : Math.max(
                Math.max(plannedStart(step), people.freeFor(way, plannedStart(step))),
                Math.max(job.release(), job.resumption().earliest()));
    for (Operation other : predecessors(step)) {
      ready =
          Math.max(
              ready, new Handover(people.attendance(), runs.get(other.index())).firstStart(way));
    }
    return started.contains(step.index()) ? Math.max(ready, problem.now()) : ready;
  }

  private int machineOf(Operation step) {
    return started.contains(step.index())
        ? step.options().get(0).machine()
        : machines.get(planned.get(step.index()).orElseThrow().machine());
  }

  private Choice way(Operation step) {
    int machine = machineOf(step);
    return Staffing.closest(
        step.choices().stream().filter(it -> it.machine() == machine).toList(),
        plannedUnits(step, machine));
  }

  /** What the steps of one load have in common; any other step is by itself. */
  private Object loadKey(Operation step) {
    int machine = machineOf(step);
    return problem.machines().get(machine).batch().isEmpty()
            || !step.isRunning() && started.contains(step.index())
        ? step
        : List.of(machine, step.family(), step.isRunning() ? Long.MIN_VALUE : plannedStart(step));
  }

  /**
   * Places a step with those of its load that can run, and returns them. The longest sets the end.
   */
  private List<Operation> place(Operation first) {
    List<Operation> load =
        loads.get(loadKey(first)).stream()
            .filter(it -> !runs.containsKey(it.index()) && missingBefore(it).isEmpty())
            .toList();
    if (!load.contains(first)) {
      return List.of();
    }
    Operation step = Collections.max(load, Comparator.comparingLong(it -> way(it).duration()));
    long from = load.stream().mapToLong(this::ready).max().orElseThrow();
    Optional<ForecastRun> run = queued(step, load.stream().anyMatch(Operation::nonstop), from);
    if (run.isEmpty()) {
      return List.of();
    }
    for (Operation member : load) {
      ForecastRun own = new ForecastRun(member, way(member), run.get().start(), run.get().end());
      runs.put(member.index(), own);
      planned
          .get(member.index())
          .ifPresent(plan -> people.note(own.way(), own.start(), own.end(), plan));
    }
    return load;
  }

  /** Appends a step to its machine's sequence. */
  private Optional<ForecastRun> queued(Operation step, boolean nonstop, long from) {
    int machine = machineOf(step);
    List<ForecastRun> sequence =
        problem.machines().get(machine).capacity() > 1
            ? new ArrayList<>()
            : sequences.computeIfAbsent(machine, unused -> new ArrayList<>());
    Optional<ForecastRun> run = run(step, nonstop, from);
    // A step that ended before the one that is under way began is no rival of it.
    long since =
        sequence.isEmpty()
            ? Long.MIN_VALUE
            : sequence.get(0).operation().runningSince().orElse(Long.MIN_VALUE);
    if (step.isRunning()
        || run.filter(it -> it.start() < problem.now() && it.end() <= since).isEmpty()) {
      if (!sequence.isEmpty()) {
        run =
            run(step, nonstop, Math.max(from, freeAfter(sequence.get(sequence.size() - 1), step)));
      }
      run.ifPresent(sequence::add);
    }
    return run;
  }

  private long freeAfter(ForecastRun last, Operation next) {
    Machine machine = problem.machines().get(last.machine());
    long changeover = machine.changeovers().between(last.operation().family(), next.family());
    return Math.min(Problem.MAX_TIME, machine.workingTime().endOfWork(last.end(), changeover));
  }

  private Optional<ForecastRun> run(Operation step, boolean nonstop, long from) {
    Choice way = way(step);
    Timing timing = people.attendance().timing(way, nonstop);
    OptionalLong start = timing.firstStart(from);
    OptionalLong end = start.isEmpty() ? start : timing.end(start.getAsLong());
    return end.isEmpty()
        ? Optional.empty()
        : Optional.of(new ForecastRun(step, way, start.getAsLong(), end.getAsLong()));
  }
}
