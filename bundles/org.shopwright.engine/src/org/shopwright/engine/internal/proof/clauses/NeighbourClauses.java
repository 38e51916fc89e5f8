package org.shopwright.engine.internal.proof.clauses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shopwright.engine.internal.proof.learning.Atoms;
import org.shopwright.engine.internal.proof.learning.CostLimit;
import org.shopwright.engine.internal.proof.learning.LearningSolver;
import org.shopwright.engine.internal.proof.model.EndCost;
import org.shopwright.engine.internal.proof.model.MeterTimes;
import org.shopwright.engine.internal.proof.model.ProofMachine;
import org.shopwright.engine.internal.proof.model.ProofShop;
import org.shopwright.engine.internal.proof.model.ProofStep;
import org.shopwright.engine.internal.proof.model.ProofStep.TimeLimits;
import org.shopwright.engine.internal.proof.model.TimeMap;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Problem;

/**
 * What a changeover asks of two steps that directly follow each other, beyond the least distance
 * that their order keeps anyway. A pair gets its clauses once a solution has shown the need.
 */
final class NeighbourClauses {
  private final ShopVariables variables;
  private final MachineOrders orders;
  private final LearningSolver solver;
  private final ProofShop shop;
  private final Set<List<Integer>> added = new HashSet<>();
  private final Map<List<Object>, Optional<WorkVariables>> staffed = new HashMap<>();

  /** The time of the changeover before each step; empty unless changeovers have a ceiling. */
  private final List<Integer> times = new ArrayList<>();

  NeighbourClauses(ShopVariables variables, MachineOrders orders) {
    this.variables = variables;
    this.orders = orders;
    solver = variables.solver;
    shop = variables.shop;
  }

  /** Returns the sum of all changeovers. It must be asked for before the first search. */
  CostLimit total() {
    shop.steps().forEach(any -> times.add(solver.number(0, TimeMap.NEVER)));
    return solver.sum(times, Collections.nCopies(times.size(), new EndCost(0, 1, false)));
  }

  /** Returns the work of a changeover that needs people or tools, once the pair has its clauses. */
  Optional<WorkVariables> work(ProofMachine machine, int from, ProofStep to) {
    return added.contains(List.of(machine.index(), from, to.index()))
        ? staffed.getOrDefault(key(choice(machine, from, to), to), Optional.empty())
        : Optional.empty();
  }

  /**
   * Adds the clauses of two neighbours if they need any that they lack, and tells whether it did.
   *
   * @param from the earlier step's place, or {@link ProofMachine#SETUP}
   * @param to the later step; of a load, the one with the lowest place
   * @param fits whether the solution leaves time for the changeover
   */
  boolean addIfNeeded(ProofMachine machine, int from, ProofStep to, boolean fits) {
    long work = machine.changeover(from, to.index());
    if (work == 0
        || !shop.isWhole()
        || fits && times.isEmpty() && choice(machine, from, to).demands().isEmpty()
        || !added.add(List.of(machine.index(), from, to.index()))) {
      return false;
    }
    long next = work < TimeMap.NEVER ? solver.flag() : Atoms.FALSE;
    defineNext(machine, from, to, next);
    if (next != Atoms.FALSE) {
      follow(next, from, machine.next(from, to.index()), variables.of(to).start);
      afterNow(machine, next, to, variables.of(to).start, readyFromNow(machine, work));
      count(machine, next, to, work);
      staff(machine, next, from, to);
    }
    return true;
  }

  private void defineNext(ProofMachine machine, int from, ProofStep to, long next) {
    List<Long> clause =
        new ArrayList<>(List.of(next, Atoms.not(variables.of(to).on(machine.index()))));
    if (from != ProofMachine.SETUP) {
      clause.add(Atoms.not(orders.before(machine, shop.steps().get(from), to)));
    }
    for (ProofStep other : machine.steps()) {
      if (other != to && other.index() != from) {
        long after =
            from == ProofMachine.SETUP
                ? Atoms.TRUE
                : orders.before(machine, shop.steps().get(from), other);
        clause.add(variables.both(after, orders.before(machine, other, to)));
      }
    }
    for (long other : clause.subList(1, clause.size())) {
      solver.require(Atoms.not(next), Atoms.not(other));
    }
    solver.require(clause);
  }

  private void follow(long next, int from, TimeMap map, int start) {
    if (from == ProofMachine.SETUP) {
      solver.require(Atoms.not(next), Atoms.atLeast(start, map.apply(0)));
    } else {
      solver.edge(next, variables.of(shop.steps().get(from)).end, map, start);
    }
  }

  /** Returns when a changeover ends that begins now. */
  long readyFromNow(ProofMachine machine, long work) {
    return work == 0 ? 0 : MeterTimes.end(machine.hours(), shop.problem().now(), work);
  }

  /** Only the changeover to a pinned step, or to a load that has one, may lie before now. */
  private void afterNow(ProofMachine machine, long next, ProofStep to, int variable, long least) {
    List<Long> clause = new ArrayList<>(List.of(Atoms.not(next), Atoms.atLeast(variable, least)));
    for (ProofStep other : machine.steps()) {
      if (shop.problem().isPinned(other.operation().index())) {
        clause.add(other == to ? Atoms.TRUE : orders.together(machine, other, to));
      }
    }
    solver.require(clause);
  }

  /** A load has one changeover, which counts for its step with the lowest place. */
  private void count(ProofMachine machine, long next, ProofStep to, long work) {
    if (!times.isEmpty()) {
      List<Long> clause =
          new ArrayList<>(List.of(Atoms.not(next), Atoms.atLeast(times.get(to.index()), work)));
      for (ProofStep other : shop.steps().subList(0, to.index())) {
        clause.add(orders.together(machine, other, to));
      }
      solver.require(clause);
    }
  }

  private void staff(ProofMachine machine, long next, int from, ProofStep to) {
    Choice choice = choice(machine, from, to);
    if (choice.demands().isEmpty()) {
      return;
    }
    staffed
        .computeIfAbsent(key(choice, to), any -> newWork(machine, choice, to))
        .ifPresent(
            work -> {
              solver.require(Atoms.not(next), work.present);
              follow(next, from, ShopVariables.AT_ONCE, work.start);
              afterNow(machine, next, to, work.start, shop.problem().now());
            });
  }

  private Optional<WorkVariables> newWork(ProofMachine machine, Choice choice, ProofStep to) {
    TimeLimits limits = new TimeLimits(machine.changesFrom(to.index()), variables.horizon);
    return shop.catalog()
        .modes(List.of(choice), false)
        .map(
            modes -> {
              WorkVariables work = new WorkVariables(solver, modes, solver.flag(), limits, limits);
              solver.edge(work.present, work.end, ShopVariables.AT_ONCE, variables.of(to).start);
              return work;
            });
  }

  private static List<Object> key(Choice choice, ProofStep to) {
    return List.of(choice, to.index());
  }

  private Choice choice(ProofMachine machine, int from, ProofStep to) {
    String held =
        from == ProofMachine.SETUP
            ? machine.machine().setup().orElseThrow().family()
            : shop.steps().get(from).operation().family();
    return new Choice(
        machine.index(),
        Math.min(Problem.MAX_TIME, machine.changeover(from, to.index())),
        machine.machine().changeovers().demands(held, to.operation().family()));
  }
}
