package org.shopwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shopwright.engine.internal.check.Headcount;
import org.shopwright.engine.internal.check.Need;
import org.shopwright.engine.internal.check.Recurrence;
import org.shopwright.engine.internal.check.WorkPattern;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.ResourcesNeverTogether;
import org.shopwright.engine.result.Violation.TooFewResources;

/** Lists the ways to give a choice's demands their resources so that the step can ever run. */
final class Assignments {
  /** A list that takes more tries than this is cut short, and then proves nothing. */
  private static final int MOST_TRIES = 2_000;

  /**
   * The ways that were found.
   *
   * @param ways the needs of each
   * @param complete whether there are no others
   */
  record Listing(List<List<Need>> ways, boolean complete) {}

  /** All that the ways depend on. Steps of one routing share it. */
  private record Question(WorkingTime machine, List<Demand> demands, long unbroken, int wanted) {}

  private static final Listing NO_DEMANDS = new Listing(List.of(List.of()), true);

  private final Problem problem;
  private final Map<Question, Listing> answers = new HashMap<>();

  Assignments(Problem problem) {
    this.problem = problem;
  }

  /** Returns as many ways as there are, up to the limit on tries. */
  Listing all(Operation operation, Choice choice) {
    return list(operation, choice, MOST_TRIES);
  }

  /** Returns why a choice's demands can never be met, if that is proved. */
  Optional<Violation> impossibility(Operation operation, Choice choice) {
    Listing listing = list(operation, choice, 1);
    if (!listing.ways().isEmpty()) {
      return Optional.empty();
    }
    for (int i = 0; i < choice.demands().size(); i++) {
      Demand demand = choice.demands().get(i);
      long most = mostAtOnce(demand, calendar(choice));
      if (most < demand.count()) {
        return Optional.of(new TooFewResources(operation.index(), choice.machine(), demand, most));
      }
    }
    return listing.complete()
        ? Optional.of(new ResourcesNeverTogether(operation.index(), choice.machine()))
        : Optional.empty();
  }

  /** Tells whether it is proved that a machine's changeovers can never have these demands met. */
  boolean neverStaffed(int machine, List<Demand> demands) {
    // A step that takes no time needs all its resources at one instant, and nothing more.
    Listing listing = list(problem.operations().get(0), new Choice(machine, 0, demands), 1);
    return listing.ways().isEmpty() && listing.complete();
  }

  private Listing list(Operation operation, Choice choice, int wanted) {
    if (choice.demands().isEmpty()) {
      return NO_DEMANDS;
    }
    long unbroken = operation.nonstop() ? choice.duration() : 0;
    return answers.computeIfAbsent(
        new Question(calendar(choice), choice.demands(), unbroken, wanted),
        any -> new Backtracking(operation, choice, wanted).run());
  }

  /** Returns the most units that the candidates ever have on shift while the machine works. */
  private long mostAtOnce(Demand demand, WorkingTime machine) {
    List<Capacity> units = new ArrayList<>();
    demand.candidates().forEach(it -> units.addAll(problem.resources().get(it).capacities()));
    List<Capacity> all = new ArrayList<>(units);
    all.add(new Capacity(1, machine));
    Recurrence recurrence = Recurrence.of(all.stream().map(Capacity::workingTime).toList());
    long time = recurrence.from();
    long end = recurrence.horizon(time);
    long most = 0;
    for (int tries = 0; time < end && tries < MOST_TRIES; tries++) {
      most = machine.worksAt(time) ? Math.max(most, Headcount.at(units, time)) : most;
      time = Headcount.nextChange(all, time, end);
    }
    return time < end ? Long.MAX_VALUE : most;
  }

  private WorkingTime calendar(Choice choice) {
    return problem.machines().get(choice.machine()).workingTime();
  }

  /** Adds needs one by one, and turns back as soon as they are too many to ever run together. */
  private final class Backtracking {
    private final Operation operation;
    private final Choice choice;
    private final int wanted;
    private final List<List<Need>> ways = new ArrayList<>();
    private final List<Need> needs = new ArrayList<>();
    private int tries;

    Backtracking(Operation operation, Choice choice, int wanted) {
      this.operation = operation;
      this.choice = choice;
      this.wanted = wanted;
    }

    Listing run() {
      serve(0, 0, 0);
      return new Listing(ways, goesOn());
    }

    private boolean goesOn() {
      return tries < MOST_TRIES && ways.size() < wanted;
    }

    private void serve(int index, int served, int firstCandidate) {
      if (index == choice.demands().size()) {
        ways.add(List.copyOf(needs));
        return;
      }
      Demand demand = choice.demands().get(index);
      int missing = demand.count() - served;
      if (missing == 0) {
        serve(index + 1, 0, 0);
        return;
      }
      for (int i = firstCandidate; i < demand.candidates().size(); i++) {
        int fewest = i + 1 == demand.candidates().size() ? missing : 1;
        for (int units = missing; units >= fewest && goesOn(); units--) {
          tries++;
          needs.add(Need.of(demand, demand.candidates().get(i), units));
          if (new WorkPattern(problem, operation, choice, needs).isEverPossible()) {
            serve(index, served + units, i + 1);
          }
          needs.remove(needs.size() - 1);
        }
      }
    }
  }
}
