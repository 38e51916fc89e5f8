package org.shopwright.engine.internal.units;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.support.MinHeap;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.StaffedChangeover;

/** Turns schedules and baselines into unit sequences. */
final class UnitLoader {
  /** Says how a step is to be done at a place; null leaves that to the allocator. */
  interface AllocationSource {
    @Nullable Allocation at(int op, int place);
  }

  /** Stands for a step that shares no load, unless it is pinned or runs. */
  static final long ALONE = Long.MIN_VALUE;

  interface ReadyKey {
    long of(int op, long ready);
  }

  final UnitTimetable times;
  final Allocator allocator;
  private final UnitShop shop;

  UnitLoader(UnitShop shop) {
    this.shop = shop;
    times = new UnitTimetable(shop);
    allocator = new Allocator(times);
  }

  /**
   * Appends the steps by rising key, as far as the routes allow. Empty if one finds no units.
   *
   * @param keyWhenReady a step's key, which may rise once it is known when its job is ready for it
   * @param loadStarts steps of one family for which this is equal share a load where they can
   */
  Optional<UnitSolution> load(
      ReadyKey keyWhenReady, IntToLongFunction loadStarts, AllocationSource source) {
    int[] missing = shop.routes.predecessorCounts();
    MinHeap eligible = new MinHeap();
    Map<Integer, Long> turns = new HashMap<>();
    for (int op : shop.leading) {
      turns.put(op, Long.MIN_VALUE + 1 + turns.size());
    }
    IntConsumer admit =
        op ->
            eligible.add(
                shop.flow.tied[op]
                    ? Long.MIN_VALUE
                    : turns.getOrDefault(op, keyWhenReady.of(op, times.jobReady(op))),
                op);
    IntStream.range(0, shop.size).filter(op -> missing[op] == 0).forEach(admit);
    PlannedLoads loads = new PlannedLoads(shop, loadStarts);
    times.sequences.clear();
    for (int place = 0; place < shop.size; ) {
      List<Integer> steps =
          eligible.size() == 0 ? loads.anyIncomplete() : loads.completedBy(eligible.removeAt(0));
      if (!append(steps, place, source)) {
        return Optional.empty();
      }
      place += steps.size();
      for (int op : steps) {
        if (shop.routes.next[op] < shop.size) {
          admit.accept(shop.routes.next[op]);
        }
        for (int follower : shop.routes.awaiting[op]) {
          if (--missing[follower] == 0) {
            admit.accept(follower);
          }
        }
      }
    }
    return times.costs.makespan() > Problem.MAX_TIME
        ? Optional.empty()
        : Optional.of(times.costs.solution());
  }

  /** Loads steps by these keys, in the loads of a schedule. */
  Optional<UnitSolution> load(long[] keys, Schedule withLoads, AllocationSource source) {
    return load((op, ready) -> keys[op], op -> loadStart(withLoads, op), source);
  }

  static long loadStart(Schedule schedule, int op) {
    return schedule.batchOf(op).size() > 1 ? schedule.start(op) : ALONE;
  }

  /**
   * Appends steps that are to share a load, machine after machine. Running ones join the load
   * before.
   */
  private boolean append(List<Integer> steps, int from, AllocationSource source) {
    List<Integer> left = new ArrayList<>(steps);
    for (int place = from; !left.isEmpty(); place++) {
      Allocation chosen = null;
      int next = 0;
      boolean mayJoin =
          place > from || place > 0 && shop.problem.operations().get(left.get(0)).isRunning();
      for (int i = 0; mayJoin && chosen == null && i < left.size(); i++) {
        Allocation own = source.at(left.get(i), place);
        chosen = allocator.joining(left.get(i), times.sequences.groupStart(place - 1), place - 1);
        chosen = chosen != null && (own == null || own.way == chosen.way) ? chosen : null;
        next = chosen == null ? 0 : i;
      }
      int op = left.remove(next);
      chosen = chosen == null ? source.at(op, place) : chosen;
      chosen = chosen == null ? allocator.best(op, place, Allocator.ANY) : chosen;
      if (chosen == null) {
        return false;
      }
      times.append(op, place, chosen);
    }
    return true;
  }

  /** Loads the order of a schedule of this problem, with its choices and resources. */
  Optional<UnitSolution> like(Schedule schedule) {
    return load(
        new TieKeys(
                shop,
                keysOf(schedule),
                op ->
                    TieKeys.sequencesOf(shop.problem, schedule.machine(op), schedule.resources(op)))
            .keys,
        schedule,
        (op, place) -> allocationIn(schedule, op, place));
  }

  @Nullable Allocation allocationIn(Schedule schedule, int op, int place) {
    List<Integer> setters =
        schedule.staffedChangeover(op).map(StaffedChangeover::resources).orElse(List.of());
    return allocation(
        op, place, schedule.choice(op).orElseThrow(), schedule.resources(op), setters);
  }

  /** Returns one of a step's choices with the wanted resources; null if they cannot be had. */
  @Nullable Allocation allocation(
      int op, int place, Choice choice, List<Integer> resources, List<Integer> setters) {
    for (Way way : shop.ways[op]) {
      if (way.choice().equals(choice)) {
        Allocation chosen =
            allocator.on(
                op, place, way, resources.size() == way.needs().size ? resources : List.of());
        return chosen == null ? null : allocator.withSetters(op, place, chosen, setters);
      }
    }
    return null;
  }

  /** Of two steps that start together, one that takes no time comes first. */
  static long[] keysOf(Schedule schedule) {
    return IntStream.range(0, schedule.problem().operations().size())
        .mapToLong(
            op -> 2 * schedule.start(op) + Long.signum(schedule.end(op) - schedule.start(op)))
        .toArray();
  }
}
