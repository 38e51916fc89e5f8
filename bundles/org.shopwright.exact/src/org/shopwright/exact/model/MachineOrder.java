package org.shopwright.exact.model;

import static org.shopwright.exact.model.ModelWriter.plus;

import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.exact.time.OpenHours;
import org.shopwright.exact.time.ShopHours;

/**
 * What the order on a machine of capacity 1 must keep: running steps go first, and families leave
 * time for their changeovers.
 */
final class MachineOrder {
  private final ModelWriter model;
  private final Problem problem;
  private final Machine machine;
  private final ShopHours hours;
  private final OpenHours open;
  private final List<ModelStep> steps;
  private final List<String> families;

  /** The least time from one family to another, by way of any others. */
  private final long[][] shortest;

  /** Takes the steps that may run on the machine. */
  MachineOrder(
      ModelWriter model, Problem problem, Machine machine, ShopHours hours, List<ModelStep> steps) {
    this.model = model;
    this.problem = problem;
    this.machine = machine;
    this.hours = hours;
    this.steps = steps;
    open = hours.ofMachine(machine.index());
    boolean changes = !machine.changeovers().isNone();
    model.reserve(changes ? (long) steps.size() * steps.size() : 0);
    families =
        changes ? steps.stream().map(it -> it.operation.family()).distinct().toList() : List.of();
    shortest = new long[families.size()][families.size()];
    forEachChange((from, to) -> shortest[from][to] = direct(from, to));
    for (int i = 0; i < families.size(); i++) {
      int via = i;
      forEachChange(
          (from, to) ->
              shortest[from][to] =
                  Math.min(shortest[from][to], shortest[from][via] + shortest[via][to]));
    }
  }

  /**
   * Adds the rules.
   *
   * @param counted whether a goal counts the changeovers' time
   * @param forbids whether the machine has forbidden changeovers that count
   * @return who directly follows whom, where the rules need to know that
   */
  Optional<NeighbourCircuit> add(boolean counted, boolean forbids) {
    addRunningSteps();
    if (families.isEmpty()) {
      return Optional.empty();
    }
    Optional<NeighbourCircuit> circuit =
        counted || forbids || !pairsSuffice()
            ? Optional.of(new NeighbourCircuit(model, problem, machine, hours, steps, forbids))
            : Optional.empty();
    for (int i = 0; i < steps.size(); i++) {
      ModelStep step = steps.get(i);
      for (ModelStep other : steps.subList(0, i)) {
        addPair(other, step, circuit);
      }
      long first = machine.firstChangeover(step.operation.family());
      if (circuit.isEmpty() && first > 0) {
        model.atLeast(
            step.start.worked(open), open.workBefore(problem.now()) + first, on(step), step.inside);
      }
    }
    return circuit;
  }

  /** Tells whether a gap between every two steps says all: no detour saves time. */
  private boolean pairsSuffice() {
    Changeovers changeovers = machine.changeovers();
    boolean suffice =
        changeovers.allDemands().isEmpty()
            && steps.stream().noneMatch(it -> problem.isPinned(it.operation.index()));
    for (int from = 0; from < families.size(); from++) {
      for (int to = 0; to < families.size(); to++) {
        suffice &=
            shortest[from][to] == direct(from, to)
                && machine.firstChangeover(families.get(to))
                    <= machine.firstChangeover(families.get(from)) + direct(from, to);
      }
    }
    return suffice;
  }

  private void addPair(ModelStep one, ModelStep other, Optional<NeighbourCircuit> circuit) {
    if (gap(one, other) == 0 && gap(other, one) == 0) {
      return;
    }
    Literal both = model.all(on(one), on(other));
    Literal forward = model.flag();
    Literal backward = model.isAlways(both) ? forward.not() : model.flag();
    if (!model.isAlways(both)) {
      model.cp.addExactlyOne(List.of(forward, backward, both.not()));
    }
    addGap(one, other, forward, circuit);
    addGap(other, one, backward, circuit);
  }

  private void addGap(
      ModelStep first, ModelStep second, Literal when, Optional<NeighbourCircuit> circuit) {
    second.follow(first, when);
    model.atLeast(
        second.start.worked(open),
        plus(first.end.worked(open), gap(first, second)),
        when,
        second.inside);
    circuit
        .flatMap(it -> it.directly(first, second))
        .ifPresent(arc -> model.oneOf(List.of(when), arc));
  }

  private void addRunningSteps() {
    List<ModelStep> later = new ArrayList<>(steps);
    for (Operation operation : problem.running()) {
      for (ModelStep running : steps) {
        if (running.operation == operation) {
          later.remove(running);
          later.forEach(other -> addBehind(running, other));
        }
      }
    }
  }

  /** Only what is over by now, or in the same load, need not wait for a running step. */
  private void addBehind(ModelStep running, ModelStep other) {
    List<Literal> when = new ArrayList<>(List.of(on(running), on(other)));
    if (other.start.earliest < problem.now()) {
      Literal past = model.flag();
      model.atMost(other.start.time, problem.now() - 1, past);
      model.atMost(other.end.time, problem.now(), past);
      when.add(past.not());
    }
    if (other.operation.isRunning()) {
      Literal together = model.flag();
      model.equal(other.start.time, running.start.time, together);
      model.equal(other.end.time, running.end.time, together);
      when.add(together.not());
    }
    other.follow(running, when.toArray(Literal[]::new));
  }

  private Literal on(ModelStep step) {
    return step.isOn(machine.index());
  }

  private long gap(ModelStep first, ModelStep second) {
    return shortest[families.indexOf(first.operation.family())][
        families.indexOf(second.operation.family())];
  }

  private long direct(int from, int to) {
    return machine.changeovers().between(families.get(from), families.get(to));
  }

  private void forEachChange(BiConsumer<Integer, Integer> action) {
    for (int from = 0; from < families.size(); from++) {
      for (int to = 0; to < families.size(); to++) {
        action.accept(from, to);
      }
    }
  }
}
