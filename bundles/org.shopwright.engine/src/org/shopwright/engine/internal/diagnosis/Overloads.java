package org.shopwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.result.Lateness.GroupOverload;

/**
 * Finds the windows in which some machines or people owe more work than they have working time. It
 * adds the demands in order of deadline to a tree that knows the worst window so far (Vilím's
 * Θ-tree).
 */
public final class Overloads {
  /** Jobs in windows with more demands than this share proofs, so that space stays near linear. */
  private static final int LARGE = 32;

  private static final long EMPTY = Long.MIN_VALUE / 2;

  /** Work that must be done between two instants if its job is to be on time. */
  public record DueWork(int job, long from, long by, long work) {}

  /** An overloaded window; {@code first} is the position of the first demand inside. */
  private record Overrun(int first, long by, long work) {}

  private final List<Integer> indexes;
  private final List<Capacity> units;
  private final List<DueWork> demands;
  private final int leaves;
  private final long[] work;

  /** For each subtree, the least working time from 0 by which its demands can all be done. */
  private final long[] finish;

  /** The proofs name these indexes, of machines or of resources, which have these units. */
  public Overloads(List<Integer> indexes, List<Capacity> units, List<DueWork> unsorted) {
    this.indexes = indexes;
    this.units = units;
    demands = unsorted.stream().sorted(Comparator.comparingLong(DueWork::from)).toList();
    leaves = Integer.highestOneBit(2 * demands.size() - 1);
    work = new long[2 * leaves];
    finish = new long[2 * leaves];
    Arrays.fill(finish, EMPTY);
  }

  /** Reports a proof for each demand of a late job that lies in an overloaded window. */
  public void prove(BitSet late, BiConsumer<Integer, GroupOverload> report) {
    Map<Integer, Overrun> windows = firstWindows(late);
    List<Integer> largestFirst = new ArrayList<>(windows.keySet());
    Collections.reverse(largestFirst);
    for (int position : largestFirst) {
      Overrun window = windows.get(position);
      if (window == null) {
        continue;
      }
      List<Integer> inside = inside(window);
      GroupOverload proof = proof(window, inside);
      for (int member : inside) {
        Overrun own = windows.get(member);
        if (own != null
            && (own.equals(window) || inside.size() > LARGE && 2 * own.work() > window.work())) {
          windows.remove(member);
          report.accept(demands.get(member).job(), proof);
        }
      }
    }
  }

  /** Returns the first overloaded window around each late demand, in order of their deadlines. */
  private Map<Integer, Overrun> firstWindows(BitSet late) {
    List<Integer> byDeadline =
        IntStream.range(0, demands.size())
            .boxed()
            .sorted(Comparator.comparingLong(position -> demands.get(position).by()))
            .toList();
    Map<Integer, Overrun> windows = new LinkedHashMap<>();
    PriorityQueue<Integer> unproved = new PriorityQueue<>(Comparator.reverseOrder());
    for (int i = 0; i < byDeadline.size(); i++) {
      int position = byDeadline.get(i);
      DueWork demand = demands.get(position);
      insert(position);
      if (late.get(demand.job())) {
        unproved.add(position);
      }
      boolean lastOfDeadline =
          i + 1 == byDeadline.size() || demands.get(byDeadline.get(i + 1)).by() > demand.by();
      if (lastOfDeadline && finish[1] > workBefore(demand.by())) {
        int first = worstStart();
        long owed = finish[1] - workBefore(demands.get(first).from());
        Overrun window = new Overrun(first, demand.by(), owed);
        while (!unproved.isEmpty() && unproved.element() >= first) {
          windows.put(unproved.remove(), window);
        }
      }
    }
    return windows;
  }

  private void insert(int position) {
    DueWork demand = demands.get(position);
    int node = leaves + position;
    work[node] = demand.work();
    finish[node] = workBefore(demand.from()) + demand.work();
    for (node /= 2; node > 0; node /= 2) {
      work[node] = work[2 * node] + work[2 * node + 1];
      finish[node] = Math.max(finish[2 * node] + work[2 * node + 1], finish[2 * node + 1]);
    }
  }

  private int worstStart() {
    int node = 1;
    while (node < leaves) {
      node = finish[2 * node + 1] == finish[node] ? 2 * node + 1 : 2 * node;
    }
    return node - leaves;
  }

  private List<Integer> inside(Overrun window) {
    List<Integer> inside = new ArrayList<>();
    for (int i = window.first(); i < demands.size() && demands.get(i).from() < window.by(); i++) {
      if (demands.get(i).by() <= window.by()) {
        inside.add(i);
      }
    }
    return inside;
  }

  private GroupOverload proof(Overrun window, List<Integer> inside) {
    long from = demands.get(window.first()).from();
    List<Integer> jobs =
        inside.stream().map(i -> demands.get(i).job()).distinct().sorted().toList();
    long available = workBefore(window.by()) - workBefore(from);

    return new GroupOverload(indexes, jobs, from, window.by(), window.work(), available);
  }

  private long workBefore(long instant) {
    long sum = 0;
    for (Capacity shift : units) {
      sum += shift.units() * shift.workingTime().workBetween(0, instant);
    }
    return sum;
  }
}
