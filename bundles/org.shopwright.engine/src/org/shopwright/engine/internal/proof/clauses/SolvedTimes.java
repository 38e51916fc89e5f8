package org.shopwright.engine.internal.proof.clauses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shopwright.engine.internal.check.Need;
import org.shopwright.engine.internal.proof.model.ProofMachine;
import org.shopwright.engine.internal.proof.model.ProofSchedule;
import org.shopwright.engine.internal.proof.model.ProofStep;
import org.shopwright.engine.internal.proof.model.StepMode;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.StaffedChangeover;

/** A solution of the solver, read as a schedule, since adding a clause takes the solution back. */
final class SolvedTimes {
  /**
   * A load, mostly of one step, in its machine's sequence.
   *
   * @param machine where it runs
   * @param previous the first step of the load before, or {@link ProofMachine#SETUP}
   * @param steps its steps, by their places
   * @param fits whether there is time for the changeover before it
   */
  record SolvedLoad(ProofMachine machine, int previous, List<ProofStep> steps, boolean fits) {}

  final List<SolvedLoad> loads = new ArrayList<>();
  final List<Occupation> occupations = new ArrayList<>();

  private final ShopVariables variables;
  private final NeighbourClauses neighbours;
  private final StepMode[] modes;
  private final long[] starts;
  private final long[] ends;
  private final List<ProofStep> order = new ArrayList<>();
  private final Map<Integer, StaffedChangeover> staffed = new HashMap<>();
  private long changeovers;

  SolvedTimes(ShopVariables variables, MachineOrders orders, NeighbourClauses neighbours) {
    this.variables = variables;
    this.neighbours = neighbours;
    List<ProofStep> steps = variables.shop.steps();
    modes = new StepMode[steps.size()];
    starts = new long[steps.size()];
    ends = new long[steps.size()];
    for (ProofStep step : steps) {
      modes[step.index()] = variables.of(step).mode();
      starts[step.index()] = variables.solver.value(variables.of(step).start);
      ends[step.index()] = modes[step.index()].profile().end().apply(starts[step.index()]);
    }
    for (ProofMachine machine : variables.shop.machines()) {
      int previous = ProofMachine.SETUP;
      for (List<ProofStep> load : loadsOn(machine, orders)) {
        read(machine, previous, load);
        previous = load.get(0).index();
      }
    }
  }

  ProofSchedule schedule() {
    int[] places = order.stream().mapToInt(ProofStep::index).toArray();
    return new ProofSchedule(modes, starts, ends, places, staffed, changeovers);
  }

  private List<List<ProofStep>> loadsOn(ProofMachine machine, MachineOrders orders) {
    List<List<ProofStep>> found = new ArrayList<>();
    for (ProofStep step : machine.steps()) {
      if (modes[step.index()].machine() == machine.index()) {
        int load = machine.takesLoads() ? 0 : found.size();
        while (load < found.size()
            && !variables.solver.holds(orders.together(machine, found.get(load).get(0), step))) {
          load++;
        }
        if (load == found.size()) {
          found.add(new ArrayList<>());
        }
        found.get(load).add(step);
      }
    }
    for (List<ProofStep> load : found) {
      long end = ends[longest(load).index()];
      load.forEach(step -> ends[step.index()] = end);
    }
    found.sort(
        Comparator.comparing(
            load -> load.get(0).index(),
            Comparator.<Integer>comparingLong(step -> starts[step])
                .thenComparingLong(step -> ends[step])
                .thenComparingLong(variables::rank)));
    return found;
  }

  private ProofStep longest(List<ProofStep> load) {
    return Collections.max(load, Comparator.comparingLong(step -> modes[step.index()].duration()));
  }

  private void read(ProofMachine machine, int previous, List<ProofStep> load) {
    Problem problem = variables.shop.problem();
    int lead = order.size();
    // Only a pinned step's changeover may lie before now, and a load has its first step's.
    load.forEach(
        step -> order.add(problem.isPinned(step.operation().index()) ? lead : order.size(), step));
    int first = load.get(0).index();
    long free = previous == ProofMachine.SETUP ? 0 : ends[previous];
    long ready = machine.readyNext(previous, free, first);
    if (!problem.isPinned(order.get(lead).operation().index())) {
      ready =
          Math.max(ready, neighbours.readyFromNow(machine, machine.changeover(previous, first)));
    }
    boolean fits = !machine.changesOver() || ready <= starts[first];
    loads.add(new SolvedLoad(machine, previous, load, fits));
    changeovers += machine.changeover(previous, first);
    ProofStep holder = longest(load);
    occupy(variables.of(holder), Optional.of(holder), machine);
    neighbours
        .work(machine, previous, load.get(0))
        .filter(work -> variables.solver.holds(work.present))
        .ifPresent(
            work -> {
              long start = variables.solver.value(work.start);
              staffed.put(
                  order.get(lead).operation().index(),
                  new StaffedChangeover(
                      start, work.mode().profile().end().apply(start), work.mode().units()));
              occupy(work, Optional.empty(), machine);
            });
  }

  private void occupy(WorkVariables work, Optional<ProofStep> step, ProofMachine machine) {
    StepMode mode = work.mode();
    long start = variables.solver.value(work.start);
    List<Need> needs = new ArrayList<>(mode.needs());
    if (!machine.hasSequence()) {
      needs.add(new Need(~machine.index(), 1, Long.MAX_VALUE));
    }
    for (Need need : mode.duration() == 0 ? List.<Need>of() : needs) {
      long end = mode.profile().done(Math.min(need.until(), mode.duration())).apply(start);
      occupations.add(new Occupation(work, step, mode, need, start, end));
    }
  }
}
