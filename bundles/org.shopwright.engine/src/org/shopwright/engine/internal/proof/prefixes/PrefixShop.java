package org.shopwright.engine.internal.proof.prefixes;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.shopwright.engine.internal.proof.model.ProofMachine;
import org.shopwright.engine.internal.proof.model.ProofShop;
import org.shopwright.engine.internal.proof.model.ProofStep;
import org.shopwright.engine.internal.proof.model.ProofStep.StepLink;
import org.shopwright.engine.internal.proof.model.StepMode;
import org.shopwright.engine.internal.proof.model.TimeMap;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Problem;

/**
 * A shop as read-only arrays, without greatest lags, and with enough people, tools and room in
 * ovens for all. A set of steps is a long with a bit for each.
 */
final class PrefixShop {
  final ProofShop shop;
  final int size;
  final ProofStep[] steps;
  final ProofMachine[] machines;
  final StepMode[][] modes;
  final StepLink[][] links;
  final long[] shortest;

  /** The steps that each step follows directly. */
  final long[] follows;

  /** The place of the last step of each step's job, or -1 if that is left out. */
  final int[] jobEnds;

  /** The least time from each step's end to that last step's. */
  final long[] tails;

  /** The steps that have each step's family. */
  final long[] families;

  /** Whether each machine runs one step at a time, and the steps that can run on it. */
  final boolean[] single;

  final long[] eligible;
  final long running;

  /** The steps that can leave any place on their machines without making other work later. */
  final long removable;

  PrefixShop(ProofShop shop) {
    this.shop = shop;
    size = shop.steps().size();
    steps = shop.steps().toArray(new ProofStep[0]);
    machines = shop.machines().toArray(new ProofMachine[0]);
    modes = new StepMode[size][];
    links = new StepLink[size][];
    shortest = new long[size];
    follows = new long[size];
    families = new long[size];
    single = new boolean[machines.length];
    eligible = new long[machines.length];
    running = setOf(ProofStep::isRunning);
    for (ProofStep step : steps) {
      read(step);
    }
    long bridges = 0;
    for (ProofMachine machine : machines) {
      single[machine.index()] = machine.hasSequence() && !machine.takesLoads();
      eligible[machine.index()] = setOf(step -> step.canUse(machine.index()));
      bridges |=
          changesOver(machine.index()) && hasDetours(machine) ? eligible[machine.index()] : 0;
    }
    removable = ~bridges;
    jobEnds = new int[size];
    tails = new long[size];
    readTails();
  }

  private void read(ProofStep step) {
    int place = step.index();
    Set<List<Object>> seen = new HashSet<>();
    modes[place] =
        step.modes().stream()
            .filter(mode -> seen.add(List.of(mode.machine(), mode.profile())))
            .toArray(StepMode[]::new);
    links[place] = step.links().toArray(new StepLink[0]);
    shortest[place] = step.shortest();
    families[place] = setOf(other -> other.operation().family().equals(step.operation().family()));
    for (StepLink link : links[place]) {
      follows[place] |= 1L << link.from();
    }
  }

  private void readTails() {
    Arrays.fill(jobEnds, -1);
    for (int place = size - 1; place >= 0; place--) {
      jobEnds[place] = steps[place].endsJob() ? place : jobEnds[place];
      for (StepLink link : links[place]) {
        if (steps[link.from()].job() == steps[place].job()) {
          jobEnds[link.from()] = jobEnds[place];
          tails[link.from()] =
              Math.max(tails[link.from()], link.least() + shortest[place] + tails[place]);
        }
      }
    }
  }

  private long setOf(Predicate<ProofStep> test) {
    long set = 0;
    for (ProofStep step : steps) {
      set |= test.test(step) ? 1L << step.index() : 0;
    }
    return set;
  }

  boolean changesOver(int machine) {
    return single[machine] && machines[machine].changesOver();
  }

  /**
   * Tells whether a step between two others can save time, or a pin put a changeover before now.
   */
  private boolean hasDetours(ProofMachine machine) {
    boolean detours = false;
    for (ProofStep to : machine.steps()) {
      detours |= machine.changesFrom(to.index()) != shop.problem().now();
      detours |= isDetour(machine, ProofMachine.SETUP, to);
      for (ProofStep from : machine.steps()) {
        detours |= isDetour(machine, from.index(), to);
      }
    }
    return detours;
  }

  private static boolean isDetour(ProofMachine machine, int from, ProofStep to) {
    long direct = machine.changeover(from, to.index());
    return direct >= TimeMap.NEVER || direct > machine.distance(from, to.index());
  }

  /** Tells whether any step could run at any time, however late. */
  boolean hasNoTimeLimits() {
    long late = Problem.MAX_TIME / 4;
    boolean free = shop.horizon() < late && (running == 0 || shop.problem().pins().isEmpty());
    for (ProofStep step : steps) {
      free &= Math.min(step.starts().last(), step.ends().last()) > 2 * late;
      for (StepMode mode : modes[step.index()]) {
        free &= mode.profile().end().apply(late) < 2 * late;
      }
    }
    return free;
  }

  /** Tells whether nothing that binds the shop is left out here. */
  boolean isFaithful() {
    boolean faithful = true;
    for (ProofStep step : steps) {
      for (StepMode mode : step.modes()) {
        Machine machine = machines[mode.machine()].machine();
        faithful &=
            mode.needs().isEmpty()
                && (single[mode.machine()] || machine.capacity() >= size)
                && machine.changeovers().allDemands().isEmpty();
      }
      faithful &= step.links().stream().allMatch(link -> link.greatest() == TimeMap.NEVER);
    }
    return faithful;
  }
}
