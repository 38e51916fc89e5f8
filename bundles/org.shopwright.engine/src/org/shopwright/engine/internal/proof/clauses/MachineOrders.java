package org.shopwright.engine.internal.proof.clauses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.shopwright.engine.internal.proof.learning.Atoms;
import org.shopwright.engine.internal.proof.learning.LearningSolver;
import org.shopwright.engine.internal.proof.model.ProofMachine;
import org.shopwright.engine.internal.proof.model.ProofShop;
import org.shopwright.engine.internal.proof.model.ProofStep;
import org.shopwright.engine.problem.Operation;

/** Of two steps on one machine, one comes first, or they share a load. */
final class MachineOrders {
  private final ShopVariables variables;
  private final LearningSolver solver;
  private final ProofShop shop;

  /** For each machine and two steps: that the first comes before the second, or with it. */
  private final long[][][] before;

  private final long[][][] together;

  MachineOrders(ShopVariables variables) {
    this.variables = variables;
    solver = variables.solver;
    shop = variables.shop;
    before = new long[shop.machines().size()][][];
    together = new long[before.length][][];
    // Machines on which an order means the same share its literals, so what is learnt holds for
    // all.
    Map<Integer, List<ProofMachine>> kinds = new TreeMap<>();
    for (ProofMachine machine : shop.machines()) {
      if (machine.hasSequence() && !machine.steps().isEmpty()) {
        boolean plain = !machine.changesOver() && !machine.takesLoads();
        int kind = plain ? -1 : shop.firstTwin(machine.index());
        kinds.computeIfAbsent(kind, any -> new ArrayList<>()).add(machine);
      }
    }
    kinds.values().forEach(this::addKind);
    shop.machines().forEach(this::useTwinsInTurn);
  }

  long before(ProofMachine machine, ProofStep first, ProofStep second) {
    return before[machine.index()][first.index()][second.index()];
  }

  long together(ProofMachine machine, ProofStep one, ProofStep other) {
    return together[machine.index()][one.index()][other.index()];
  }

  private void addKind(List<ProofMachine> machines) {
    long[][] orders = allFalse();
    long[][] loads = allFalse();
    for (ProofMachine machine : machines) {
      before[machine.index()] = orders;
      together[machine.index()] = loads;
      for (ProofStep step : machine.changesOver() ? machine.steps() : List.<ProofStep>of()) {
        WorkVariables work = variables.of(step);
        long ready = machine.readyLater(ProofMachine.SETUP, 0, step.index());
        solver.require(Atoms.not(work.on(machine.index())), Atoms.atLeast(work.start, ready));
      }
    }
    for (ProofStep second : shop.steps()) {
      List<ProofMachine> own = machines.stream().filter(it -> second.canUse(it.index())).toList();
      for (ProofStep first : shop.steps().subList(0, own.isEmpty() ? 0 : second.index())) {
        List<ProofMachine> shared = new ArrayList<>(own);
        shared.removeIf(it -> !first.canUse(it.index()));
        if (!shared.isEmpty()) {
          addPair(shared, first, second);
        }
      }
    }
  }

  private long[][] allFalse() {
    long[][] literals = new long[shop.steps().size()][shop.steps().size()];
    for (long[] row : literals) {
      Arrays.fill(row, Atoms.FALSE);
    }
    return literals;
  }

  private void addPair(List<ProofMachine> machines, ProofStep first, ProofStep second) {
    ProofMachine machine = machines.get(0);
    long meet = meet(machines, variables.of(first), variables.of(second));
    boolean inTurn = mustPrecede(first, second);
    boolean mayShare = !inTurn && mayShare(machine, first.operation(), second.operation());
    long ahead = inTurn ? meet : solver.flag();
    long behind = Atoms.FALSE;
    if (!inTurn && meet == Atoms.TRUE && !mayShare) {
      behind = Atoms.not(ahead);
    } else if (!inTurn) {
      behind = solver.flag();
      long joined = mayShare ? solver.flag() : Atoms.FALSE;
      long[] ways = {ahead, behind, joined};
      solver.require(Atoms.not(meet), ahead, behind, joined);
      for (int way = 0; way < ways.length; way++) {
        solver.require(Atoms.not(ways[way]), meet);
        solver.require(Atoms.not(ways[way]), Atoms.not(ways[(way + 1) % ways.length]));
      }
      together[machine.index()][first.index()][second.index()] = joined;
      together[machine.index()][second.index()][first.index()] = joined;
    }
    addOrder(machine, ahead, first, second);
    addOrder(machine, behind, second, first);
  }

  private long meet(List<ProofMachine> machines, WorkVariables one, WorkVariables other) {
    if (machines.size() == 1) {
      return variables.both(one.on(machines.get(0).index()), other.on(machines.get(0).index()));
    }
    long meet = solver.flag();
    List<Long> somewhere = new ArrayList<>(List.of(Atoms.not(meet)));
    for (ProofMachine machine : machines) {
      long here = one.on(machine.index());
      long there = other.on(machine.index());
      solver.require(Atoms.not(here), Atoms.not(there), meet);
      solver.require(Atoms.not(meet), Atoms.not(here), there);
      solver.require(Atoms.not(meet), Atoms.not(there), here);
      somewhere.add(here);
    }
    solver.require(somewhere);
    return meet;
  }

  private static boolean mustPrecede(ProofStep first, ProofStep second) {
    int offset = first.job().first().index();
    return first.job() == second.job()
        && first
            .job()
            .operations()
            .subList(first.operation().index() - offset, second.operation().index() - offset)
            .stream()
            .noneMatch(Operation::overlapsNext);
  }

  private static boolean mayShare(ProofMachine machine, Operation one, Operation other) {
    return machine.takesLoads()
        && one.family().equals(other.family())
        && one.isRunning() == other.isRunning()
        && (one.isRunning()
            || one.pieces() + other.pieces() <= machine.machine().batch().orElseThrow());
  }

  private void addOrder(ProofMachine machine, long guard, ProofStep first, ProofStep second) {
    before[machine.index()][first.index()][second.index()] = guard;
    variables.order(guard, first, machine.later(first.index(), second.index()), second);
    if (second.isRunning() && !first.goesOnBefore(second)) {
      long now = shop.problem().now();
      solver.require(Atoms.not(guard), Atoms.atMost(variables.of(first).start, now - 1));
      solver.require(Atoms.not(guard), Atoms.atMost(variables.of(first).end, now));
    }
  }

  /**
   * Twins could exchange their work, so a step takes one only if an earlier step has the one
   * before.
   */
  private void useTwinsInTurn(ProofMachine machine) {
    int twin = machine.index() - 1;
    while (twin >= 0 && shop.firstTwin(twin) != shop.firstTwin(machine.index())) {
      twin--;
    }
    List<Long> earlier = new ArrayList<>();
    for (ProofStep step : twin < 0 ? List.<ProofStep>of() : machine.steps()) {
      List<Long> clause = new ArrayList<>(earlier);
      clause.add(Atoms.not(variables.of(step).on(machine.index())));
      solver.require(clause);
      earlier.add(variables.of(step).on(twin));
    }
  }
}
