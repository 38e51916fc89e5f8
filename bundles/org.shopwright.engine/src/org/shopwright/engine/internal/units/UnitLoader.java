package org.shopwright.engine.internal.units;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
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

  /** Appends the steps by rising key, as far as the routes allow. Empty if one finds no units. */
  Optional<UnitSolution> load(long[] keys, AllocationSource source) {
    return load((op, ready) -> keys[op], source);
  }

  /** The same with keys that may rise once it is known when a step's job is ready for it. */
  Optional<UnitSolution> load(ReadyKey keyWhenReady, AllocationSource source) {
    int[] missing = shop.routes.predecessorCounts();
    MinHeap eligible = new MinHeap();
    Map<Integer, Long> turns = new HashMap<>();
    for (int op : shop.leading) {
      turns.put(op, Long.MIN_VALUE + turns.size());
    }
    IntConsumer admit =
        op -> eligible.add(turns.getOrDefault(op, keyWhenReady.of(op, times.jobReady(op))), op);
    IntStream.range(0, shop.size).filter(op -> missing[op] == 0).forEach(admit);
    times.sequences.clear();
    for (int place = 0; place < shop.size; place++) {
      int op = eligible.removeAt(0);
      Allocation chosen = source.at(op, place);
      chosen = chosen == null ? allocator.best(op, place, Allocator.ANY) : chosen;
      if (chosen == null) {
        return Optional.empty();
      }
      times.append(op, place, chosen);
      if (shop.routes.next[op] < shop.size) {
        admit.accept(shop.routes.next[op]);
      }
      for (int follower : shop.routes.awaiting[op]) {
        if (--missing[follower] == 0) {
          admit.accept(follower);
        }
      }
    }
    return times.makespan() > Problem.MAX_TIME ? Optional.empty() : Optional.of(times.solution());
  }

  /** Loads the order of a schedule of this problem, with its choices and resources. */
  Optional<UnitSolution> like(Schedule schedule) {
    return load(keysOf(schedule), (op, place) -> allocationIn(schedule, op, place));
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
