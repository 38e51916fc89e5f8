package org.shopwright.engine.internal.serial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Setup;

/**
 * The list with the fewest changeovers that is plain to see: one family after another, each on few
 * machines.
 */
final class Campaigns {
  private static final int FAMILIES_WEIGHED = 30;

  private final SerialShop shop;
  private final WorkTrace trace;

  /** Each family's steps; the families stand in order of their first due date. */
  private final Map<String, List<Operation>> families = new LinkedHashMap<>();

  private final String[] held;
  private final long[] loads;

  private Campaigns(SerialShop shop, WorkCounter counter) {
    trace = new WorkTrace(shop, counter);
    this.shop = shop;
    Stream.of(shop.operations)
        .sorted(Comparator.comparingLong(this::due))
        .forEachOrdered(
            step -> families.computeIfAbsent(step.family(), any -> new ArrayList<>()).add(step));
    held =
        shop.problem.machines().stream()
            .map(it -> it.setup().map(Setup::family).orElse(""))
            .toArray(String[]::new);
    loads = new long[held.length];
  }

  static ActivityList of(SerialShop shop, WorkCounter counter) {
    return new Campaigns(shop, counter).list();
  }

  private ActivityList list() {
    ActivityList list = ActivityList.of(shop, new int[0]);
    long[] keys = new long[shop.blocks.count];
    long turn = 0;
    while (!families.isEmpty()) {
      for (Operation step : families.remove(nextFamily())) {
        keys[shop.blocks.of[step.index()]] = turn++;
        Mode mode =
            Collections.min(
                List.of(shop.bareModes[step.index()]),
                Comparator.<Mode>comparingLong(it -> changeover(it.machine, step.family()))
                    .thenComparing(it -> !held[it.machine].equals(step.family()))
                    .thenComparingLong(it -> loads[it.machine] + it.duration));
        held[mode.machine] = step.family();
        loads[mode.machine] += mode.duration;
        boolean changesOver = !shop.problem.machines().get(mode.machine).changeovers().isNone();
        list.modes()[step.index()] = changesOver ? staffed(step, mode) : null;
        list.appended()[step.index()] = changesOver;
      }
    }
    return new ActivityList(
        shop.blocks.listBy(keys), list.modes(), list.appended(), list.loading());
  }

  private @Nullable Mode staffed(Operation step, Mode bare) {
    List<Mode> any =
        bare.choice.demands().isEmpty()
            ? List.of(bare)
            : PossibleModes.of(shop, trace, new Mode[] {bare}, step.nonstop(), 1);
    return any.isEmpty() ? null : any.get(0);
  }

  /** Of the families that are due next, takes the one that is quickest to change to. */
  private String nextFamily() {
    return families.keySet().stream()
        .limit(FAMILIES_WEIGHED)
        .min(
            Comparator.comparingLong(
                family ->
                    IntStream.range(0, held.length)
                        .mapToLong(machine -> changeover(machine, family))
                        .sum()))
        .orElseThrow();
  }

  private long changeover(int machine, String family) {
    Changeovers changeovers = shop.problem.machines().get(machine).changeovers();
    if (held[machine].isEmpty()) {
      return 0;
    }
    return changeovers.forbids(held[machine], family)
        ? Problem.MAX_TIME
        : changeovers.between(held[machine], family);
  }

  private long due(Operation step) {
    Job job = shop.problem.jobs().get(step.job());
    return Math.min(job.due().orElse(SerialShop.FAR), job.deadline().orElse(SerialShop.FAR));
  }
}
