package org.shopwright.engine.internal.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.shopwright.engine.internal.check.Hold;
import org.shopwright.engine.internal.check.LoadedSteps;
import org.shopwright.engine.internal.check.Timeline;
import org.shopwright.engine.internal.check.WorkPattern;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/** Finds whose working time, from now to the end of a schedule, is fullest. */
record Bottlenecks(Schedule schedule) {
  /** Returns the machine whose work and changeovers fill the largest share. */
  OptionalInt machine() {
    OptionalInt fullest = OptionalInt.empty();
    double largest = 0;
    for (Machine machine : schedule.problem().machines()) {
      double share = share(machine);
      if (share > largest) {
        largest = share;
        fullest = OptionalInt.of(machine.index());
      }
    }
    return fullest;
  }

  /**
   * Returns the candidates of a demand that are, together, busier than any others and than the
   * machines of any step.
   */
  Optional<List<Integer>> resources() {
    Problem problem = schedule.problem();
    if (problem.resources().isEmpty()) {
      return Optional.empty();
    }
    double[] busy = new double[problem.resources().size()];
    double[] available = new double[busy.length];
    for (int resource = 0; resource < busy.length; resource++) {
      for (Capacity shift : problem.resources().get(resource).capacities()) {
        available[resource] +=
            (double) shift.units()
                * shift.workingTime().workBetween(problem.now(), schedule.makespan());
      }
    }
    Set<List<Integer>> sets = new LinkedHashSet<>();
    for (Hold hold : attendedWork(sets)) {
      busy[hold.pool().index()] +=
          (double) hold.units() * Math.max(0, hold.to() - Math.max(problem.now(), hold.from()));
    }
    Optional<List<Integer>> fullest = Optional.empty();
    double largest = fullestAlternatives();
    for (List<Integer> set : sets) {
      double hours = set.stream().mapToDouble(it -> available[it]).sum();
      double share = hours == 0 ? 0 : set.stream().mapToDouble(it -> busy[it]).sum() / hours;
      if (share > largest) {
        largest = share;
        fullest = Optional.of(set);
      }
    }
    return fullest;
  }

  /** Where people are short, one machine may get all the work while its equals stand idle. */
  private double fullestAlternatives() {
    Problem problem = schedule.problem();
    double[] shares = problem.machines().stream().mapToDouble(this::share).toArray();
    return problem.operations().stream()
        .mapToDouble(
            step ->
                step.options().stream().mapToDouble(it -> shares[it.machine()]).average().orElse(0))
        .max()
        .orElse(0);
  }

  /** Returns the holds on resources while they work, and notes the candidates of each demand. */
  private List<Hold> attendedWork(Set<List<Integer>> sets) {
    List<Hold> work = new ArrayList<>();
    for (int op = 0; op < schedule.problem().operations().size(); op++) {
      schedule.choice(op).orElseThrow().demands().forEach(it -> sets.add(it.candidates()));
      schedule.changeoverDemands(op).forEach(it -> sets.add(it.candidates()));
      work.addAll(Timeline.changeoverHolds(schedule, op));
      if (LoadedSteps.leadOf(schedule, op) != op) {
        continue;
      }
      WorkPattern.Course course = WorkPattern.of(schedule, op).from(schedule.start(op));
      // A tool is also held through the pause before a stretch, which is no work.
      Map<Long, Long> startByEnd = new HashMap<>();
      course.attended().forEach(stretch -> startByEnd.put(stretch.end(), stretch.start()));
      course.holds().stream()
          .filter(it -> !it.pool().isMachine())
          .forEach(
              it ->
                  work.add(
                      new Hold(
                          it.pool(),
                          it.operation(),
                          startByEnd.get(it.to()),
                          it.to(),
                          it.units())));
    }
    return work;
  }

  private double share(Machine machine) {
    long now = schedule.problem().now();
    long busy = 0;
    for (int operation : schedule.sequence(machine.index())) {
      busy +=
          schedule.end(operation) > now && LoadedSteps.leadOf(schedule, operation) == operation
              ? schedule.workingTime(operation) + schedule.changeover(operation)
              : 0;
    }
    return busy == 0
        ? 0
        : busy
            / ((double) machine.capacity()
                * machine.workingTime().workBetween(now, schedule.makespan()));
  }
}
