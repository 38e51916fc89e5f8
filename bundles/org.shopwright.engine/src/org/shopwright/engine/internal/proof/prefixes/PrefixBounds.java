package org.shopwright.engine.internal.proof.prefixes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.proof.model.EndCost;
import org.shopwright.engine.internal.proof.model.ProofStep;
import org.shopwright.engine.internal.proof.model.StepMode;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.problem.Goal;

/** Tells whether a prefix can still stay within the ceilings. */
final class PrefixBounds {
  private static final int STEP_WORK = 14;

  private final SchedulePrefix prefix;
  private final PrefixShop shop;
  private final WorkCounter counter;
  private final List<SharedMachines> shared = new ArrayList<>();

  /** Those that have no machine in common, so that their changeovers add up. */
  private final List<SharedMachines> disjoint = new ArrayList<>();

  /** The goals that are sums over the jobs, with each job's cost by its last step. */
  private final List<Goal> sums;

  private final @Nullable EndCost[][] costs;
  private final long[] ceilings = new long[Goal.values().length];
  private final boolean countsChangeovers;

  /** What the finished jobs cost in each sum, and then the changeovers so far if they count. */
  final long[] spent;

  PrefixBounds(SchedulePrefix prefix, Set<Goal> goals, WorkCounter counter) {
    this.prefix = prefix;
    this.counter = counter;
    shop = prefix.shop;
    countsChangeovers = goals.contains(Goal.CHANGEOVERS);
    sums = goals.stream().filter(it -> it != Goal.MAKESPAN && it != Goal.CHANGEOVERS).toList();
    costs = new EndCost[sums.size()][shop.size];
    for (int sum = 0; sum < costs.length; sum++) {
      for (ProofStep step : shop.steps) {
        costs[sum][step.index()] = step.cost(sums.get(sum)).orElse(null);
      }
    }
    spent = new long[sums.size() + 1];
    Arrays.fill(ceilings, Cost.MOST);
    findSharedMachines();
  }

  private void findSharedMachines() {
    List<BitSet> choices = new ArrayList<>();
    for (StepMode[] modes : shop.modes) {
      BitSet machines = new BitSet();
      Arrays.stream(modes).forEach(mode -> machines.set(mode.machine()));
      choices.add(machines);
    }
    BitSet taken = new BitSet();
    for (BitSet machines :
        choices.stream().distinct().sorted(Comparator.comparingInt(BitSet::cardinality)).toList()) {
      long members = 0;
      for (int step = 0; step < shop.size; step++) {
        members |= choices.get(step).stream().allMatch(machines::get) ? 1L << step : 0;
      }
      if (!machines.isEmpty()
          && Long.bitCount(members) > machines.cardinality()
          && machines.stream().allMatch(it -> shop.single[it])) {
        shared.add(new SharedMachines(prefix, machines.stream().toArray(), members));
        if (!machines.intersects(taken)) {
          taken.or(machines);
          disjoint.add(shared.get(shared.size() - 1));
        }
      }
    }
  }

  void limit(Goal goal, long ceiling) {
    ceilings[goal.ordinal()] = Math.min(ceilings[goal.ordinal()], ceiling);
  }

  boolean countsChangeovers() {
    return countsChangeovers;
  }

  /** Judges by each job alone, and works out the earliest and latest times. */
  boolean allowJobs() {
    counter.spend((long) STEP_WORK * shop.size);
    if (!prefix.timeOpenSteps()) {
      return false;
    }
    long makespan = ceilings[Goal.MAKESPAN.ordinal()];
    for (ProofStep step : shop.steps) {
      long end = makespan - (step.endsJob() ? step.operation().waitAfter() : 0);
      if (prefix.ends[step.index()] > end) {
        return false;
      }
      prefix.latest[step.index()] = Math.min(end, step.ends().last());
    }
    for (int sum = 0; sum < costs.length; sum++) {
      if (!shareOut(sum)) {
        return false;
      }
    }
    spent[costs.length] = countsChangeovers ? prefix.changeovers : 0;
    return prefix.passLatestEndsBack();
  }

  /** No job may cost more than the others leave of a ceiling. */
  private boolean shareOut(int sum) {
    long slack = slack(sum);
    spent[sum] = 0;
    for (int step = 0; slack >= 0 && step < shop.size; step++) {
      EndCost cost = costs[sum][step];
      if (cost != null && prefix.isOpen(step)) {
        long tooLate = cost.firstFor(cost.at(prefix.ends[step]) + slack + 1);
        prefix.latest[step] = Math.min(prefix.latest[step], tooLate - 1);
      } else if (cost != null) {
        spent[sum] = Cost.add(spent[sum], cost.at(prefix.ends[step]));
      }
    }
    return slack >= 0;
  }

  private long slack(int sum) {
    long total = 0;
    for (int step = 0; step < shop.size; step++) {
      EndCost cost = costs[sum][step];
      total = cost == null ? total : Cost.add(total, cost.at(prefix.ends[step]));
    }
    return ceilings[sums.get(sum).ordinal()] - total;
  }

  /** Judges by what the jobs must cost one another, after {@link #allowJobs}. */
  boolean allowMachines() {
    long changeovers = prefix.changeovers;
    for (int i = 0; countsChangeovers && i < disjoint.size(); i++) {
      changeovers += disjoint.get(i).changeoversLeft();
    }
    if (changeovers > ceilings[Goal.CHANGEOVERS.ordinal()]) {
      return false;
    }
    for (int sum = 0; sum < costs.length; sum++) {
      long slack = slack(sum);
      for (SharedMachines machines : shared) {
        int count = Long.bitCount(machines.members & prefix.open);
        counter.spend(count * (60L + 6L * count));
        if (count > 1 && machines.extraCost(costs[sum]) > slack) {
          return false;
        }
      }
    }
    for (SharedMachines machines : shared) {
      int count = Long.bitCount(machines.members & prefix.open);
      counter.spend(count * (25L + 3L * count));
      if (count > 1 && !machines.hasRoom()) {
        return false;
      }
    }
    return true;
  }
}
