package org.shopwright.engine.internal.proof.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shopwright.engine.internal.proof.model.ProofStep.StepLink;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Problem;

/** The steps and machines that some premises leave of a problem that has no diagnosed error. */
public final class ProofShop {
  private final ModeCatalog catalog;
  private final List<ProofStep> steps;
  private final List<ProofMachine> machines = new ArrayList<>();
  private final int[] firstTwins;

  private ProofShop(ModeCatalog catalog, Premises premises, List<ProofStep> steps) {
    this.catalog = catalog;
    this.steps = steps;
    firstTwins = new int[problem().machines().size()];
    for (Machine machine : problem().machines()) {
      ProofMachine own = new ProofMachine(catalog, machine, steps, premises);
      int twin = own.steps().isEmpty() ? machines.size() : 0;
      while (twin < machines.size()
          && !(firstTwins[twin] == twin && own.isTwinOf(machines.get(twin)))) {
        twin++;
      }
      firstTwins[machine.index()] = twin;
      machines.add(own);
    }
  }

  /** Returns nothing if a step has too many modes. */
  public static Optional<ProofShop> of(ModeCatalog catalog, Premises premises) {
    return KeptSteps.read(catalog, premises).map(it -> new ProofShop(catalog, premises, it));
  }

  public Problem problem() {
    return catalog.problem();
  }

  public ModeCatalog catalog() {
    return catalog;
  }

  /** Returns the steps, each after all that it follows. */
  public List<ProofStep> steps() {
    return steps;
  }

  /** Returns all machines of the problem. */
  public List<ProofMachine> machines() {
    return machines;
  }

  /** Tells whether no step of the problem is left out. */
  public boolean isWhole() {
    return steps.size() == problem().operations().size();
  }

  /** Returns the first machine that could exchange all its work with this one; mostly itself. */
  public int firstTwin(int machine) {
    return firstTwins[machine];
  }

  /** Tells whether a goal can differ between schedules. */
  public boolean varies(Goal goal) {
    return switch (goal) {
      case MAKESPAN -> true;
      case CHANGEOVERS -> machines.stream().anyMatch(ProofMachine::changesOver);
      default -> steps.stream().anyMatch(it -> it.cost(goal).isPresent());
    };
  }

  /**
   * Returns a time by which some best schedule has ended. Once the calendars only repeat, a whole
   * period in which nothing runs, changes over or waits can be cut out of any schedule.
   */
  public long horizon() {
    long period = catalog.period();
    double changeover = 0;
    for (ProofMachine machine : machines) {
      changeover = Math.max(changeover, longestChangeover(machine));
    }
    long from = catalog.regularFrom();
    double length = changeover;
    for (ProofStep step : steps) {
      from = Math.max(from, Math.max(step.starts().first(), step.ends().first()));
      from = Math.max(from, step.operation().firstLotDone().orElse(0));
      double longest = 0;
      for (StepMode mode : step.modes()) {
        longest = Math.max(longest, mode.profile().longestSpan());
      }
      length += period + longest + changeover;
      for (StepLink link : step.links()) {
        length += link.least();
      }
    }
    return (long) Math.min(Problem.MAX_TIME, from + length);
  }

  /** One that needs people or tools works only in their hours, and can have a gap before it. */
  private double longestChangeover(ProofMachine machine) {
    long work = Math.min(Problem.MAX_TIME, machine.longestChangeover());
    double longest = WorkProfile.longestSpan(machine.hours(), work, catalog.period());
    Changeovers changeovers = machine.machine().changeovers();
    if (work == 0 || changeovers.allDemands().isEmpty()) {
      return longest;
    }
    List<Choice> choices =
        Stream.concat(
                Stream.of(changeovers.standardDemands()),
                changeovers.ownDemands().values().stream())
            .distinct()
            .map(demands -> new Choice(machine.index(), work, demands))
            .toList();
    return catalog
        .modes(choices, false)
        .map(modes -> modes.stream().mapToDouble(it -> it.profile().longestSpan()))
        .map(spans -> spans.reduce(longest, Math::max) + catalog.period())
        .orElse((double) Problem.MAX_TIME);
  }
}
