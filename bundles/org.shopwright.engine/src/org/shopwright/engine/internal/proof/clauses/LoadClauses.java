package org.shopwright.engine.internal.proof.clauses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.shopwright.engine.internal.proof.learning.Atoms;
import org.shopwright.engine.internal.proof.learning.LearningSolver;
import org.shopwright.engine.internal.proof.model.ProofMachine;
import org.shopwright.engine.internal.proof.model.ProofStep;
import org.shopwright.engine.internal.proof.model.StepMode;
import org.shopwright.engine.internal.proof.model.TimeMap;

/** The steps of a load start and end together, need the same, and fit into the machine. */
final class LoadClauses {
  private final ShopVariables variables;
  private final MachineOrders orders;
  private final LearningSolver solver;

  LoadClauses(ShopVariables variables, MachineOrders orders) {
    this.variables = variables;
    this.orders = orders;
    solver = variables.solver;
    for (ProofMachine machine : variables.shop.machines()) {
      if (machine.takesLoads()) {
        add(machine);
      }
    }
  }

  private void add(ProofMachine machine) {
    // A step that is left out could be the one that makes a load last.
    boolean exact =
        variables.shop.isWhole() && machine.steps().stream().anyMatch(variables::isPulled);
    for (ProofStep step : machine.steps()) {
      for (ProofStep other : machine.steps()) {
        long joined = orders.together(machine, step, other);
        if (joined != Atoms.FALSE) {
          join(machine, joined, step, other);
        }
      }
      if (exact) {
        endWithLongest(machine, step);
      }
    }
  }

  /** Adds what one step of a load asks of another. */
  private void join(ProofMachine machine, long joined, ProofStep step, ProofStep other) {
    WorkVariables own = variables.of(step);
    WorkVariables mate = variables.of(other);
    if (variables.shop.firstTwin(machine.index()) == machine.index()) {
      solver.edge(joined, own.start, ShopVariables.AT_ONCE, mate.start);
      solver.edge(joined, own.end, ShopVariables.AT_ONCE, mate.end);
    }
    for (StepMode mode : machine.modes(other)) {
      long chosen = mate.anyOf(it -> it == mode);
      solver.require(
          Atoms.not(joined),
          Atoms.not(chosen),
          own.anyOf(it -> it.machine() == machine.index() && it.needs().equals(mode.needs())));
      if (step.operation().nonstop() && !mode.profile().isAlwaysOpen()) {
        TimeMap unbroken = variables.shop.catalog().withoutPause(mode).start();
        solver.edge(variables.both(joined, chosen), mate.start, unbroken, mate.start);
      }
    }
  }

  /** A load ends with the work of its longest step, so a later end puts that step's start off. */
  private void endWithLongest(ProofMachine machine, ProofStep step) {
    WorkVariables own = variables.of(step);
    for (StepMode mode : machine.modes(step)) {
      long longest = solver.flag();
      List<Long> clause = new ArrayList<>(List.of(Atoms.not(own.anyOf(it -> it == mode)), longest));
      for (ProofStep other : machine.steps()) {
        long joined = orders.together(machine, step, other);
        long longer =
            variables
                .of(other)
                .anyOf(it -> it.machine() == machine.index() && it.duration() > mode.duration());
        if (joined != Atoms.FALSE && longer != Atoms.FALSE) {
          clause.add(variables.both(joined, longer));
        }
      }
      solver.require(clause);
      variables.endExactly(own, it -> it == mode, longest);
    }
  }

  /** Forbids a load if it is too full, and tells whether it was. */
  boolean forbidOverfull(ProofMachine machine, List<ProofStep> load) {
    if (load.size() < 2 || load.get(0).isRunning()) {
      return false;
    }
    List<ProofStep> largestFirst = new ArrayList<>(load);
    largestFirst.sort(Comparator.comparingLong(step -> -step.operation().pieces()));
    long room = machine.machine().batch().orElseThrow();
    List<Long> apart = new ArrayList<>();
    for (ProofStep step : largestFirst) {
      if (step != largestFirst.get(0)) {
        apart.add(Atoms.not(orders.together(machine, largestFirst.get(0), step)));
      }
      room -= step.operation().pieces();
      if (room < 0) {
        solver.require(apart);
        return true;
      }
    }
    return false;
  }
}
