package org.shopwright.language.translation;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.shopwright.engine.Timing;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.Resource;
import org.shopwright.engine.problem.StepBuilder;
import org.shopwright.engine.problem.WorkingTime;

/** When a machine works together with the people and tools of a choice, other work apart. */
public final class Attendance {
  private final Problem plant;

  /** Takes the machines and resources of a problem; its jobs do not matter. */
  public Attendance(Problem plant) {
    this.plant = plant;
  }

  /** The timing of a step that is done in just this way. */
  public Timing timing(Choice choice, boolean nonstop) {
    ProblemBuilder alone = Problem.builder();
    int machine = alone.machine("", workingTime(choice), Changeovers.NONE);
    for (Resource resource : choice.demands().isEmpty() ? List.<Resource>of() : plant.resources()) {
      if (resource.isTool()) {
        alone.tool(resource.name(), resource.capacities().get(0));
      } else {
        alone.people(resource.name(), resource.capacities());
      }
    }
    StepBuilder step = alone.job("").step(new Choice(machine, choice.duration(), choice.demands()));
    if (nonstop) {
      step.nonstop();
    }
    return Timing.of(alone.build(), 0, machine);
  }

  /** Whether a step that is done in this way can still work at some time. */
  public boolean isPossible(Choice choice) {
    return timing(choice, false).firstStart(plant.now()).isPresent();
  }

  /** The work that a step does between two instants, if it begins at the first and never ends. */
  public long work(Choice choice, long from, long to) {
    WorkingTime machine = workingTime(choice);
    if (choice.demands().isEmpty() || to <= from) {
      return machine.workBetween(from, to);
    }
    long done = 0;
    long start = from;
    for (long end : shiftChanges(choice, from, to)) {
      if (isStaffed(choice, start, done)) {
        done += machine.workBetween(start, end);
      }
      start = end;
    }
    return done;
  }

  /** How many units of some resources are on shift at an instant. */
  public long onShift(List<Integer> resources, long time) {
    return shifts(resources)
        .filter(shift -> shift.workingTime().worksAt(time))
        .mapToLong(Capacity::units)
        .sum();
  }

  /** How many units there are of some resources, all shifts together. */
  public long units(List<Integer> resources) {
    return shifts(resources).mapToLong(Capacity::units).sum();
  }

  /** The instants up to {@code to} at which any of the candidates comes or goes. */
  private SortedSet<Long> shiftChanges(Choice choice, long from, long to) {
    SortedSet<Long> changes = new TreeSet<>(List.of(to));
    for (Demand demand : choice.demands()) {
      shifts(demand.candidates())
          .flatMap(shift -> shift.workingTime().stretchesBetween(from, to).stream())
          .forEach(stretch -> changes.addAll(List.of(stretch.start(), stretch.end())));
    }
    return changes;
  }

  private boolean isStaffed(Choice choice, long time, long done) {
    return choice.demands().stream()
        .allMatch(
            demand ->
                Staffing.length(demand) <= done
                    || onShift(demand.candidates(), time) >= demand.count());
  }

  private Stream<Capacity> shifts(List<Integer> resources) {
    return resources.stream().flatMap(it -> plant.resources().get(it).capacities().stream());
  }

  private WorkingTime workingTime(Choice choice) {
    return plant.machines().get(choice.machine()).workingTime();
  }
}
