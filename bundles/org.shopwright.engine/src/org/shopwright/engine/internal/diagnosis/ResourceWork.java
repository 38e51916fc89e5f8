package org.shopwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.shopwright.engine.internal.transform.LoadShare;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;

/**
 * Some people or tools, and the work that nobody else can do.
 *
 * @param resources their indexes
 * @param units all their units
 * @param work for each operation, the least time for which it takes them, summed over the units
 */
public record ResourceWork(List<Integer> resources, List<Capacity> units, Map<Integer, Long> work) {
  /** Each set is compared with every step, so only the first ones are tried. */
  private static final int MOST_SETS = 64;

  /** Keeps its own copies. */
  public ResourceWork {
    resources = List.copyOf(resources);
    units = List.copyOf(units);
    work = Collections.unmodifiableMap(new TreeMap<>(work));
  }

  /** Returns this for the candidates of each demand, and for all people together. */
  public static List<ResourceWork> of(Problem problem) {
    if (problem.resources().isEmpty()) {
      return List.of();
    }
    Set<List<Integer>> sets = new LinkedHashSet<>();
    problem
        .operations()
        .forEach(
            step ->
                step.choices()
                    .forEach(choice -> choice.demands().forEach(it -> sets.add(it.candidates()))));
    List<List<Integer>> tried = new ArrayList<>(sets.stream().limit(MOST_SETS).toList());
    List<Integer> people =
        sets.stream()
            .flatMap(List::stream)
            .filter(it -> !problem.resources().get(it).isTool())
            .distinct()
            .sorted()
            .toList();
    if (!tried.contains(people)) {
      tried.add(people);
    }
    return tried.stream()
        .map(set -> of(problem, set))
        .filter(
            it ->
                !it.work.isEmpty()
                    && it.units.stream().allMatch(shift -> shift.units() <= Problem.MAX_OPERATIONS))
        .toList();
  }

  private static ResourceWork of(Problem problem, List<Integer> resources) {
    Set<Integer> members = Set.copyOf(resources);
    Map<Integer, Long> work = new HashMap<>();
    for (Operation operation : problem.operations()) {
      long least = Long.MAX_VALUE;
      for (Choice choice : operation.choices()) {
        long sum = 0;
        for (Demand demand : choice.demands()) {
          sum +=
              members.containsAll(demand.candidates())
                  ? demand.count()
                      * Math.min(choice.duration(), demand.first().orElse(Long.MAX_VALUE))
                  : 0;
        }
        least = Math.min(least, LoadShare.of(problem, operation, choice.machine(), sum));
      }
      if (least > 0) {
        work.put(operation.index(), Math.min(Problem.MAX_TIME, least));
      }
    }
    return new ResourceWork(
        resources,
        resources.stream()
            .flatMap(it -> problem.resources().get(it).capacities().stream())
            .toList(),
        work);
  }

  /** Returns the working time of all their units between two instants. */
  public double hoursBetween(long from, long to) {
    double sum = 0;
    for (Capacity shift : units) {
      sum += (double) shift.units() * shift.workingTime().workBetween(from, to);
    }
    return sum;
  }

  /** Returns the first instant by which they can have done so much work, or the largest time. */
  long endOfWork(long from, long amount) {
    long low = from;
    long high = Problem.MAX_TIME;
    while (low < high) {
      long middle = low + (high - low) / 2;
      if (hoursBetween(from, middle) < amount) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
