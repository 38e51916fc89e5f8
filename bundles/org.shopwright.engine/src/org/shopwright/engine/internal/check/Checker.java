package org.shopwright.engine.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.shopwright.engine.internal.check.WorkPattern.Course;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.DeadlineMissed;
import org.shopwright.engine.result.Violation.MachineStillRunning;
import org.shopwright.engine.result.Violation.NeedlessIdle;
import org.shopwright.engine.result.Violation.OutOfOrder;
import org.shopwright.engine.result.Violation.PinNotMet;
import org.shopwright.engine.result.Violation.PlannedTwice;
import org.shopwright.engine.result.Violation.WrongMachine;
import org.shopwright.engine.result.Violation.WrongResources;

/**
 * Judges a whole schedule from its starts and ends alone, in O(n log n). Of the paper's eleven
 * constraints, 1 and 2 hold in every {@link Problem}, and 6 is only advice.
 */
public final class Checker {
  private final Schedule schedule;
  private final Problem problem;
  private final Precedence precedence;
  private final List<Violation> found = new ArrayList<>();
  private final Rules rules;
  private final List<Hold> holds = new ArrayList<>();

  private Checker(Schedule schedule) {
    this.schedule = schedule;
    this.problem = schedule.problem();
    this.precedence = new Precedence(schedule);
    this.rules = new Rules(problem, found);
  }

  /**
   * Returns every constraint that a schedule breaks. Needless idle time is only looked for where
   * nothing else is wrong, and before a pinned operation only where the plan is full.
   */
  public static List<Violation> check(Schedule schedule) {
    return new Checker(schedule).run();
  }

  /** Returns those of them that make it invalid. */
  public static List<Violation> errors(Schedule schedule) {
    return check(schedule).stream().filter(Violation::isError).toList();
  }

  /** Tells whether a schedule is valid. */
  public static boolean approves(Schedule schedule) {
    return errors(schedule).isEmpty();
  }

  private List<Violation> run() {
    problem.jobs().forEach(this::checkJob);
    for (int machine = 0; machine < problem.machines().size(); machine++) {
      if (problem.machines().get(machine).capacity() == 1) {
        new MachineRules(schedule, machine, found).check(holds);
      }
    }
    checkRunningSteps();
    found.addAll(new Usage(problem, holds).violations());
    BitSet pinned = checkPins();
    if (found.isEmpty()) {
      checkForDeadlock();
    }
    if (found.isEmpty()) {
      checkIdleTime(pinned);
    }
    return List.copyOf(new LinkedHashSet<>(found));
  }

  private void checkJob(Job job) {
    List<Placement> steps = new ArrayList<>(job.operations().size());
    boolean previousRuns = false;
    for (Operation operation : job.operations()) {
      int index = operation.index();
      Placement step = placement(index);
      Optional<Course> course = checkStep(step, OptionalLong.of(step.end()));
      if (course.isPresent() && LoadedSteps.leadOf(schedule, index) == index) {
        holds.addAll(course.get().holds());
      }
      if (course.isPresent()
          && previousRuns
          && problem.operations().get(index - 1).overlapsNext()) {
        new Lots(schedule, index - 1).fault().ifPresent(found::add);
      }
      previousRuns = course.isPresent();
      steps.add(step);
    }
    rules.job(job, steps);
    long end = schedule.jobEnd(job.index());
    if (end > job.deadline().orElse(end)) {
      found.add(
          new DeadlineMissed(
              job.last().index(), job.index(), end, job.deadline().orElseThrow(), false));
    }
    for (Link after : precedence.into(job.first().index())) {
      rules.order(placement(after.from()), steps.get(0));
    }
    for (Operation operation : job.operations()) {
      for (Link lag : Link.lagsOf(operation)) {
        rules.lag(lag, placement(lag.from()), schedule.end(lag.from()), placement(lag.to()));
      }
    }
  }

  /** Returns the step's true course, unless its choice or its resources are wrong. */
  private Optional<Course> checkStep(Placement step, OptionalLong statedEnd) {
    int operation = step.operation();
    Optional<Choice> choice = schedule.choice(operation);
    if (choice.isEmpty()) {
      found.add(new WrongMachine(operation, step.machine()));
      return Optional.empty();
    }
    if (!Need.areServed(choice.get().demands(), schedule.resources(operation))) {
      found.add(new WrongResources(operation));
      return Optional.empty();
    }
    return Optional.of(rules.step(WorkPattern.of(schedule, operation), step.start(), statedEnd));
  }

  /** Only what is over by now, and the running steps that go on sooner, may come before one. */
  private void checkRunningSteps() {
    BitSet gone = new BitSet();
    for (Operation step : problem.running()) {
      int running = step.index();
      for (int other = precedence.previousOnMachine(running);
          other >= 0;
          other = precedence.previousOnMachine(other)) {
        boolean past =
            schedule.start(other) < problem.now() && schedule.end(other) <= problem.now();
        boolean tied =
            problem.operations().get(other).isRunning()
                && schedule.start(other) == schedule.end(running);
        if (!past && !tied && !gone.get(other)) {
          found.add(
              new MachineStillRunning(
                  schedule.machine(running), running, other, schedule.end(running)));
          break;
        }
      }
      gone.set(running);
    }
  }

  private BitSet checkPins() {
    Map<Integer, Integer> firstPins = new HashMap<>();
    BitSet pinned = new BitSet();
    for (int line = 0; line < problem.pins().size(); line++) {
      Pin pin = problem.pins().get(line);
      Integer earlier = firstPins.putIfAbsent(pin.operation(), line);
      if (earlier == null) {
        pinned.set(pin.operation());
        checkPin(pin);
      } else {
        found.add(new PlannedTwice(pin.operation(), earlier, line));
      }
    }
    return pinned;
  }

  private void checkPin(Pin pin) {
    Placement step = placement(pin.operation());
    if (pin.machine().orElse(step.machine()) != step.machine()) {
      found.add(new WrongMachine(step.operation(), step.machine()));
    }
    if (step.start() != pin.start()) {
      found.add(new PinNotMet(step.operation(), pin.start(), step.start()));
    } else if (pin.end().isPresent()) {
      checkStep(step, pin.end());
    }
  }

  /** Steps of length 0 at one instant can wait for each other in a circle, at valid times. */
  private void checkForDeadlock() {
    int count = problem.operations().size();
    BitSet stuck = new BitSet();
    stuck.set(0, count);
    Arrays.stream(precedence.lastToFirst()).forEach(stuck::clear);
    if (stuck.isEmpty()) {
      return;
    }
    int[] waiter = new int[count];
    stuck.stream().forEach(op -> Arrays.stream(precedence.all(op)).forEach(it -> waiter[it] = op));
    // Every stuck operation has a stuck waiter, so a walk that is long enough ends on a circle.
    int first = stuck.nextSetBit(0);
    for (int steps = 0; steps < count; steps++) {
      first = waiter[first];
    }
    while (precedence.previousOnMachine(waiter[first]) == first) {
      first = waiter[first];
    }
    int second = waiter[first];
    found.add(new OutOfOrder(first, second, schedule.end(first), 0, schedule.start(second)));
  }

  private void checkIdleTime(BitSet pinned) {
    int count = problem.operations().size();
    boolean fullPlan = pinned.cardinality() == count;
    for (int operation = 0; operation < count; operation++) {
      WorkPattern pattern = WorkPattern.of(schedule, operation);
      if (!pattern.mayNeedToWait() && (fullPlan || !pinned.get(operation))) {
        long earliest =
            pattern.firstStart(
                Math.max(precedence.jobReady(operation), precedence.machineReady(operation)));
        if (earliest < schedule.start(operation)) {
          found.add(new NeedlessIdle(operation, schedule.start(operation), earliest, fullPlan));
        }
      }
    }
  }

  private Placement placement(int operation) {
    return new Placement(
        operation, schedule.machine(operation), schedule.start(operation), schedule.end(operation));
  }
}
