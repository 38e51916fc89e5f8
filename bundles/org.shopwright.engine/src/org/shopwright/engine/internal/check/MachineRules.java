package org.shopwright.engine.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Setup;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.StaffedChangeover;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.ForbiddenChangeover;
import org.shopwright.engine.result.Violation.MachineOverlap;
import org.shopwright.engine.result.Violation.WrongChangeover;

/**
 * The constraints on the whole sequence of a machine of capacity 1: loads, overlaps, changeovers.
 */
final class MachineRules {
  private final Schedule schedule;
  private final Problem problem;
  private final Machine machine;
  private final List<Violation> found;
  private final Rules rules;

  MachineRules(Schedule schedule, int machine, List<Violation> found) {
    this.schedule = schedule;
    this.found = found;
    problem = schedule.problem();
    this.machine = problem.machines().get(machine);
    rules = new Rules(problem, found);
  }

  /** Adds the faults, and what the changeovers hold. */
  void check(List<Hold> holds) {
    List<Placement> list = loads();
    boolean apart = rules.machine(machine.index(), list);
    for (int i = 0; i < list.size() && !machine.changeovers().isNone(); i++) {
      holds.addAll(checkStaffedChangeover(list.get(i)));
      checkAllowed(list.get(i).operation());
    }
    if (!list.isEmpty()) {
      rules.firstChangeover(list.get(0)).ifPresent(found::add);
    }
    for (int i = 1; i < list.size(); i++) {
      Placement first = list.get(i - 1);
      Placement second = list.get(i);
      if (second.start() >= first.end()) {
        rules.changeover(first, second).ifPresent(found::add);
      } else if (apart) {
        // The two do not overlap, but run in the opposite order to the machine's list.
        found.add(
            new MachineOverlap(
                machine.index(),
                first.operation(),
                second.operation(),
                second.start(),
                first.end()));
      }
    }
  }

  /** Returns the first step of each load. */
  private List<Placement> loads() {
    int[] sequence = schedule.sequence(machine.index());
    List<Placement> leads = new ArrayList<>(sequence.length);
    for (int place = 0; place < sequence.length; ) {
      int lead = sequence[place];
      LoadedSteps load = LoadedSteps.of(schedule, lead);
      load.fault().ifPresent(found::add);
      leads.add(new Placement(lead, machine.index(), schedule.start(lead), schedule.end(lead)));
      place += load.steps().size();
    }
    return leads;
  }

  /** A step that is running has had its changeover, allowed or not. */
  private void checkAllowed(int operation) {
    Operation step = problem.operations().get(operation);
    int previous = schedule.previousOnMachine(operation);
    Optional<String> from =
        previous < 0
            ? machine.setup().map(Setup::family)
            : Optional.of(problem.operations().get(previous).family());
    if (!step.isRunning()
        && from.isPresent()
        && machine.changeovers().forbids(from.get(), step.family())) {
      found.add(new ForbiddenChangeover(machine.index(), previous, operation, false));
    }
  }

  private List<Hold> checkStaffedChangeover(Placement step) {
    int operation = step.operation();
    List<Demand> demands = schedule.changeoverDemands(operation);
    StaffedChangeover stated = schedule.staffedChangeover(operation).orElse(null);
    if (stated == null && demands.isEmpty()) {
      return List.of();
    }
    if (stated == null || demands.isEmpty() || !Need.areServed(demands, stated.resources())) {
      found.add(new WrongChangeover(operation));
      return List.of();
    }
    int previous = schedule.previousOnMachine(operation);
    long free =
        Math.max(
            previous < 0 ? 0 : schedule.end(previous),
            problem.isPinned(operation) ? 0 : problem.now());
    WorkPattern pattern = WorkPattern.ofChangeover(schedule, operation);
    WorkPattern.Course course = pattern.from(stated.start());
    if (stated.start() < free
        || pattern.firstStart(stated.start()) != stated.start()
        || course.end() != stated.end()
        || stated.end() > step.start()) {
      found.add(new WrongChangeover(operation));
    }
    return course.holds();
  }
}
