package org.shopwright.ide.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.shopwright.engine.Timing;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.ResourceUse;
import org.shopwright.engine.result.Schedule;

/**
 * Follows each late job back through the steps that held it up. A step's pressure is the weight of
 * the late jobs whose chains run through it.
 */
final class DelayChains {
  /** Stands for no step and no resource. */
  static final int NONE = -1;

  /**
   * A step on a chain.
   *
   * @param from when nothing but closed time and its changeover stood in its way any more
   * @param blocker the step that it waited for until then, or {@link #NONE}
   * @param queued whether that step had its machine or its resource, and not just its pieces
   * @param resource the resource that it waited for, or {@link #NONE}
   */
  record ChainStep(int op, double pressure, long from, int blocker, boolean queued, int resource) {}

  private final Schedule schedule;
  private final Problem problem;
  private final List<NavigableMap<Long, Integer>> machineEnds = new ArrayList<>();
  private final List<NavigableMap<Long, Integer>> resourceEnds = new ArrayList<>();

  private DelayChains(Schedule schedule) {
    this.schedule = schedule;
    problem = schedule.problem();
    problem.machines().forEach(any -> machineEnds.add(new TreeMap<>()));
    problem.resources().forEach(any -> resourceEnds.add(new TreeMap<>()));
    for (int op = 0; op < problem.operations().size(); op++) {
      if (schedule.end(op) > schedule.start(op)) {
        machineEnds.get(schedule.machine(op)).put(schedule.end(op), op);
      }
    }
    for (ResourceUse use : Timing.resourceUses(schedule)) {
      resourceEnds.get(use.resource()).put(use.span().end(), use.operation());
    }
  }

  /** Returns the steps on the chains of all late jobs, or of one, the latest first. */
  static List<ChainStep> of(Schedule schedule, Optional<String> job) {
    return new DelayChains(schedule).follow(job);
  }

  /** Returns the things with the most blame, the worst first, and equals in their given order. */
  static <T> List<T> worst(Map<T, Double> blame, int count) {
    return blame.keySet().stream()
        .filter(it -> blame.get(it) > 0)
        .sorted(Comparator.comparingDouble(it -> -blame.get(it)))
        .limit(count)
        .toList();
  }

  private List<ChainStep> follow(Optional<String> only) {
    double[] pressure = new double[problem.operations().size()];
    for (Job job : problem.jobs()) {
      if (schedule.tardiness(job.index()) > 0 && only.orElse(job.name()).equals(job.name())) {
        pressure[job.last().index()] = Math.max(1, job.weight());
      }
    }
    List<ChainStep> steps = new ArrayList<>();
    Comparator<Integer> inTime =
        Comparator.comparingLong(schedule::start)
            .thenComparingLong(schedule::end)
            .thenComparing(op -> op);
    for (int op : IntStream.range(0, pressure.length).boxed().sorted(inTime.reversed()).toList()) {
      if (pressure[op] > 0) {
        ChainStep step = holdUp(op, pressure[op]);
        steps.add(step);
        if (step.blocker() != NONE) {
          pressure[step.blocker()] += pressure[op];
        }
      }
    }
    return steps;
  }

  private ChainStep holdUp(int op, double pressure) {
    Operation operation = problem.operations().get(op);
    Job job = problem.jobs().get(operation.job());
    long start = schedule.start(op);
    long open = problem.isPinned(op) ? start : Math.max(problem.now(), job.release());
    List<ChainStep> reasons = new ArrayList<>();
    reasons.add(new ChainStep(op, pressure, Math.min(start, open), NONE, false, NONE));
    List<Operation> before =
        operation == job.first()
            ? job.after().stream().map(it -> problem.jobs().get(it).last()).toList()
            : List.of(problem.operations().get(op - 1));
    for (Operation other : before) {
      long ready = Math.min(start, schedule.end(other.index()) + other.waitAfter());
      reasons.add(new ChainStep(op, pressure, ready, other.index(), false, NONE));
    }
    if (problem.machines().get(schedule.machine(op)).capacity() < Capacity.UNLIMITED) {
      queue(op, pressure, machineEnds.get(schedule.machine(op)), NONE).ifPresent(reasons::add);
    }
    List<Integer> resources = new ArrayList<>(schedule.resources(op));
    schedule.staffedChangeover(op).ifPresent(it -> resources.addAll(it.resources()));
    for (int resource : resources) {
      queue(op, pressure, resourceEnds.get(resource), resource).ifPresent(reasons::add);
    }
    return Collections.max(reasons, Comparator.comparingLong(ChainStep::from));
  }

  private Optional<ChainStep> queue(
      int op, double pressure, NavigableMap<Long, Integer> ends, int resource) {
    return ends.headMap(schedule.start(op), true).descendingMap().entrySet().stream()
        .filter(it -> it.getValue() != op)
        .findFirst()
        .map(it -> new ChainStep(op, pressure, it.getKey(), it.getValue(), true, resource));
  }
}
