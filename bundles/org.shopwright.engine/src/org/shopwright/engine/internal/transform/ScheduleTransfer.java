package org.shopwright.engine.internal.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Resource;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.StaffedChangeover;

/** Carries schedules from one problem to another that has the same names, in any order. */
public final class ScheduleTransfer {
  private static final String OTHER_SHOP = "The schedule is of another shop: ";

  private final Problem target;

  /** The target's index for each of the source's. */
  private final int[] machines;

  private final int[] resources;
  private final int[] operations;

  /**
   * Matches two problems.
   *
   * @throws IllegalArgumentException if their names, or the numbers of their steps, differ
   */
  public ScheduleTransfer(Problem source, Problem target) {
    this.target = target;
    machines = match("machine", source.machines(), target.machines(), Machine::name);
    resources = match("resource", source.resources(), target.resources(), Resource::name);
    int[] jobs = match("job", source.jobs(), target.jobs(), Job::name);
    operations = new int[source.operations().size()];
    for (Job job : source.jobs()) {
      List<Operation> steps = target.jobs().get(jobs[job.index()]).operations();
      if (steps.size() != job.operations().size()) {
        throw new IllegalArgumentException(
            OTHER_SHOP
                + "the number of steps of %s is %s there and %s here"
                    .formatted(job.name(), job.operations().size(), steps.size()));
      }
      for (int step = 0; step < steps.size(); step++) {
        operations[job.first().index() + step] = steps.get(step).index();
      }
    }
  }

  /** Carries one schedule to a problem. */
  public static Schedule to(Problem target, Schedule schedule) {
    return schedule.problem() == target
        ? schedule
        : new ScheduleTransfer(schedule.problem(), target).apply(schedule);
  }

  /** Returns the target's index of one of the source's operations. */
  public int operation(int operation) {
    return operations[operation];
  }

  /** Returns the target's index of one of the source's machines. */
  public int machine(int machine) {
    return machines[machine];
  }

  /** Returns a schedule of the source as one of the target, for which it need not be valid. */
  public Schedule apply(Schedule schedule) {
    if (schedule.problem() == target) {
      return schedule;
    }
    int[][] sequences = new int[machines.length][];
    for (int machine = 0; machine < machines.length; machine++) {
      sequences[machines[machine]] =
          Arrays.stream(schedule.sequence(machine)).map(op -> operations[op]).toArray();
    }
    long[] starts = new long[operations.length];
    long[] ends = new long[operations.length];
    for (int op = 0; op < operations.length; op++) {
      starts[operations[op]] = schedule.start(op);
      ends[operations[op]] = schedule.end(op);
    }
    Schedule timed = Schedule.of(target, sequences, starts, ends);
    return resources.length == 0
        ? timed
        : withChangeovers(schedule, withResources(schedule, timed));
  }

  private Schedule withChangeovers(Schedule source, Schedule carried) {
    Map<Integer, StaffedChangeover> changeovers = new HashMap<>();
    for (int op = 0; op < operations.length; op++) {
      StaffedChangeover old = source.staffedChangeover(op).orElse(null);
      if (old != null) {
        List<Integer> units =
            units(
                    source.changeoverDemands(op),
                    old.resources(),
                    carried.changeoverDemands(operations[op]))
                .orElse(List.of());
        changeovers.put(operations[op], new StaffedChangeover(old.start(), old.end(), units));
      }
    }
    return carried.withChangeovers(changeovers);
  }

  private Schedule withResources(Schedule source, Schedule timed) {
    List<Choice> choices = new ArrayList<>();
    List<List<Integer>> taken = new ArrayList<>();
    for (int op : Permutations.inverse(operations)) {
      List<Choice> offered = target.operations().get(operations[op]).choices();
      Choice chosen = offered.get(0);
      List<Integer> units = List.of();
      Choice old = source.choice(op).orElse(null);
      for (Choice choice : offered) {
        if (old != null
            && choice.machine() == machines[old.machine()]
            && choice.duration() == old.duration()) {
          Optional<List<Integer>> carried =
              units(old.demands(), source.resources(op), choice.demands());
          if (carried.isPresent()) {
            chosen = choice;
            units = carried.get();
          }
        }
      }
      choices.add(chosen);
      taken.add(units);
    }
    return timed.with(choices, taken);
  }

  /** Returns the units in the order of the new demands, if those are the same as the old. */
  private Optional<List<Integer>> units(List<Demand> old, List<Integer> got, List<Demand> wanted) {
    if (old.size() != wanted.size()
        || got.size() != old.stream().mapToInt(Demand::count).sum()
        || got.stream().anyMatch(resource -> resource < 0 || resource >= resources.length)) {
      return Optional.empty();
    }
    List<Demand> unmatched = new ArrayList<>();
    List<List<Integer>> shares = new ArrayList<>();
    int first = 0;
    for (Demand demand : old) {
      unmatched.add(Copies.demand(demand, resources));
      shares.add(got.subList(first, first + demand.count()));
      first += demand.count();
    }
    List<Integer> units = new ArrayList<>();
    for (Demand demand : wanted) {
      int place = unmatched.indexOf(demand);
      if (place < 0) {
        return Optional.empty();
      }
      unmatched.remove(place);
      shares.remove(place).forEach(resource -> units.add(resources[resource]));
    }
    return Optional.of(units);
  }

  private static <T> int[] match(
      String kind, List<T> source, List<T> target, Function<T, String> name) {
    int[] from = Permutations.byName(source, name);
    int[] to = Permutations.byName(target, name);
    int[] matches = new int[from.length];
    for (int i = 0; i < Math.max(from.length, to.length); i++) {
      boolean both = i < from.length && i < to.length;
      if (!both || !name.apply(source.get(from[i])).equals(name.apply(target.get(to[i])))) {
        List<String> had = source.stream().map(name).toList();
        List<String> needed = target.stream().map(name).toList();
        boolean surplus =
            i < from.length
                && Collections.frequency(had, had.get(from[i]))
                    > Collections.frequency(needed, had.get(from[i]));
        throw new IllegalArgumentException(
            surplus
                ? OTHER_SHOP + "this one has no " + kind + " " + had.get(from[i])
                : OTHER_SHOP + "it lacks the " + kind + " " + needed.get(to[i]));
      }
      matches[from[i]] = to[i];
    }
    return matches;
  }
}
