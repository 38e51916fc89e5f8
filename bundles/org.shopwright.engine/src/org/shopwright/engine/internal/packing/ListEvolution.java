package org.shopwright.engine.internal.packing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.WorkCounter;

/**
 * A genetic algorithm on activity lists, for one thread. A child takes a stretch of time from one
 * parent and the rest from the other. It competes with the first parent only, so the population
 * stays varied until the budget runs out.
 */
final class ListEvolution {
  /** The measured work for each operation of a pass, and for each stretch looked at. */
  static final int WORK_PER_OPERATION = 25;

  private static final int WORK_PER_STRETCH = 3;

  /** The chance of one more mutation. Packing undoes most, so a child needs several. */
  private static final int MUTATION_PERCENT = 85;

  /** The population is in proportion to the budget that is left, to this power. */
  private static final double SHRINK = 2;

  /**
   * A packed schedule: its operations by start, and a figure that decides between equal makespans.
   */
  record PackedList(int[] order, long makespan, double lateness) {
    boolean beats(PackedList other) {
      return makespan < other.makespan || makespan == other.makespan && lateness < other.lateness;
    }
  }

  private final PackingShop shop;
  private final Packer packer;
  private final SplitMix64 random;
  private final int[] known;
  private final int capacity;
  private final List<PackedList> members = new ArrayList<>();
  private final boolean[] taken;
  private final int[] rank;
  private PackedList best;

  ListEvolution(PackingShop shop, int[] known, int capacity, long seed) {
    this.shop = shop;
    this.known = known;
    this.capacity = capacity;
    packer = new Packer(shop);
    random = new SplitMix64(seed);
    taken = new boolean[shop.size];
    rank = new int[shop.size];
    best = packed(known.clone());
  }

  PackedList best() {
    return best;
  }

  /**
   * Goes on for some work, with a population that shrinks as the budget's share {@code gone} grows.
   */
  ListEvolution run(double gone, long enough, WorkCounter counter, long work) {
    int wanted = (int) Math.max(2, capacity * StrictMath.pow(1 - Math.min(1, gone), SHRINK));
    if (members.size() > wanted) {
      members.sort(
          Comparator.comparingLong(PackedList::makespan).thenComparingDouble(PackedList::lateness));
      members.subList(wanted, members.size()).clear();
    }
    while (best.makespan > enough && counter.isBelow(work)) {
      packer.looked = 0;
      if (members.size() < wanted) {
        members.add(keep(packed(founder())));
      } else {
        int mother = random.below(members.size());
        PackedList child =
            keep(packed(child(members.get(mother), members.get(random.below(members.size())))));
        if (child.beats(members.get(mother)) && isNew(child)) {
          members.set(mother, child);
        }
      }
      counter.spend(
          4L * WORK_PER_OPERATION * shop.size + WORK_PER_STRETCH * packer.looked + members.size());
    }
    return this;
  }

  /** Returns the starts of a list's operations. */
  long[] starts(PackedList list) {
    packer.pack(list.order.clone(), true);
    return IntStream.range(0, shop.size)
        .mapToLong(op -> packer.end[op] - shop.duration[op])
        .toArray();
  }

  private boolean isNew(PackedList child) {
    for (PackedList member : members) {
      if (!member.beats(child) && !child.beats(member)) {
        return false;
      }
    }
    return true;
  }

  private PackedList keep(PackedList list) {
    best = list.beats(best) ? list : best;
    return list;
  }

  /** Packs forwards and backwards. The order that it leaves packs forwards at least as well. */
  private PackedList packed(int[] order) {
    packer.pack(order, true);
    packer.pack(order, false);
    int[] forwards = order.clone();
    packer.pack(order, true);
    double lateness = 0;
    for (int op = 0; op < shop.size; op++) {
      lateness += (double) packer.end[op] * shop.duration[op];
    }
    // Sorted by start, a stretch of the list is a stretch of time.
    for (int place = 1; place < forwards.length; place++) {
      int op = forwards[place];
      long start = packer.end[op] - shop.duration[op];
      int hole = place;
      for (;
          hole > 0 && packer.end[forwards[hole - 1]] - shop.duration[forwards[hole - 1]] > start;
          hole--) {
        forwards[hole] = forwards[hole - 1];
      }
      forwards[hole] = op;
    }
    return new PackedList(forwards, packer.makespan, lateness);
  }

  /** Lists the operations at random, with those that head long chains more likely to come early. */
  private int[] founder() {
    long[] tail = new long[shop.size];
    for (int place = shop.size - 1; place >= 0; place--) {
      int op = known[place];
      for (int other : shop.successors[op]) {
        tail[op] = Math.max(tail[op], tail[other]);
      }
      tail[op] += 1 + (long) ((shop.duration[op] + 1) * 32 * random.exponential());
    }
    return IntStream.range(0, shop.size)
        .boxed()
        .sorted(Comparator.comparingLong(op -> -tail[op]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private int[] child(PackedList mother, PackedList father) {
    int one = random.below(shop.size);
    int other = random.below(shop.size + 1);
    int[] order = new int[shop.size];
    Arrays.fill(taken, false);
    fill(order, 0, Math.min(one, other), mother.order);
    fill(order, Math.min(one, other), Math.max(one, other), father.order);
    fill(order, Math.max(one, other), shop.size, mother.order);
    for (int place = 0; place < shop.size; place++) {
      rank[order[place]] = place;
    }
    while (random.percent(MUTATION_PERCENT)) {
      shift(order, random.below(shop.size));
    }
    return order;
  }

  private void fill(int[] order, int from, int to, int[] parent) {
    for (int place = from, i = 0; place < to; i++) {
      if (!taken[parent[i]]) {
        taken[parent[i]] = true;
        order[place++] = parent[i];
      }
    }
  }

  /** Moves an operation to any place between its predecessors and its successors. */
  private void shift(int[] order, int op) {
    int first = 0;
    int last = shop.size - 1;
    for (int other : shop.predecessors[op]) {
      first = Math.max(first, rank[other] + 1);
    }
    for (int other : shop.successors[op]) {
      last = Math.min(last, rank[other] - 1);
    }
    int place = first + random.below(last - first + 1);
    int step = place > rank[op] ? 1 : -1;
    for (int hole = rank[op]; hole != place; hole += step) {
      order[hole] = order[hole + step];
      rank[order[hole]] = hole;
    }
    order[place] = op;
    rank[op] = place;
  }
}
