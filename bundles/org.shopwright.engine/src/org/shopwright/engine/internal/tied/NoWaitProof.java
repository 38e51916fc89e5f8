package org.shopwright.engine.internal.tied;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.tied.TiedShop.TrackTime;
import org.shopwright.engine.result.Schedule;

/**
 * Branch and bound for the makespan of a small no-wait shop. A job is rigid there, so only its
 * start is open, and two jobs collide just if the difference of their starts lies in certain
 * intervals. The search keeps the least distance between any two starts, and branches on the side
 * of the widest interval that is still open.
 */
final class NoWaitProof {
  /** With more jobs a proof would take minutes. */
  private static final int MOST_JOBS = 12;

  private static final int MOST_STEPS = 400;

  /**
   * The second job may not start more than {@code from} and less than {@code to} after the first.
   */
  private record Clash(int first, int second, long from, long to) {}

  private final TiedShop shop;

  /** The jobs' starts, and time 0 as the last. */
  private final int nodes;

  private final int zero;
  private final long[] offset;
  private final long[] length;
  private final Clash[] clashes;
  private WorkCounter counter = new WorkCounter(() -> false);
  private long work;
  private long shortest;
  private long[] best = {};

  NoWaitProof(TiedShop shop) {
    this.shop = shop;
    zero = shop.jobs;
    nodes = zero + 1;
    offset = new long[shop.size];
    length = new long[shop.jobs];
    for (int op = 0; op < shop.size; op++) {
      offset[op] = length[shop.jobOf[op]];
      length[shop.jobOf[op]] += shop.ways[op][0].duration() + shop.least[op];
    }
    List<Clash> all = new ArrayList<>();
    for (int second = 0; second < shop.jobs; second++) {
      for (int first = 0; first < second; first++) {
        all.addAll(clashesOf(first, second));
      }
    }
    all.sort(Comparator.comparingLong(it -> it.from - it.to));
    clashes = all.toArray(new Clash[0]);
  }

  static boolean suits(TiedShop shop) {
    return shop.jobs <= MOST_JOBS
        && shop.size <= MOST_STEPS
        && shop.alwaysOpen
        && !shop.routes.linksJobs
        && shop.problem.machines().stream().allMatch(it -> it.changeovers().isNone())
        && IntStream.range(0, shop.jobs)
            .allMatch(job -> !shop.hasLatest[job] && shop.deadline[job] == TiedShop.FAR)
        && IntStream.range(0, shop.size)
            .allMatch(
                op ->
                    shop.ways[op].length == 1
                        && shop.ways[op][0].duration() > 0
                        && (shop.least[op] == shop.greatest[op]
                            || op == shop.lastOf(shop.jobOf[op])));
  }

  /** Returns the intervals of two jobs, with those that overlap joined. */
  private List<Clash> clashesOf(int first, int second) {
    List<Clash> parts = new ArrayList<>();
    for (int a = shop.jobFirst[first]; a <= shop.lastOf(first); a++) {
      for (int b = shop.jobFirst[second]; b <= shop.lastOf(second); b++) {
        TrackTime one = shop.ways[a][0];
        TrackTime other = shop.ways[b][0];
        if (one.track() == other.track()) {
          long level = offset[a] - offset[b];
          parts.add(new Clash(first, second, level - other.duration(), level + one.duration()));
        }
      }
    }
    parts.sort(Comparator.comparingLong(Clash::from));
    List<Clash> joined = new ArrayList<>();
    for (Clash part : parts) {
      int last = joined.size() - 1;
      if (last >= 0 && part.from < joined.get(last).to) {
        Clash open = joined.get(last);
        joined.set(last, new Clash(first, second, open.from, Math.max(open.to, part.to)));
      } else {
        joined.add(part);
      }
    }
    return joined;
  }

  /** Searches below a makespan that is known, and tells whether it has seen all there is. */
  boolean run(long known, WorkCounter workCounter, long mostWork) {
    counter = workCounter;
    work = mostWork;
    shortest = known;
    long[] distances = new long[nodes * nodes];
    Arrays.setAll(distances, at -> at % (nodes + 1) == 0 ? 0 : -TiedShop.FAR);
    for (int job = 0; job < shop.jobs; job++) {
      require(distances, zero, job, shop.release[shop.jobFirst[job]]);
    }
    return branch(distances, clashes, clashes.length);
  }

  long shortest() {
    return shortest;
  }

  /** Returns the shortest schedule, if that beats the known one. */
  Optional<Schedule> schedule() {
    if (best.length == 0) {
      return Optional.empty();
    }
    long[] starts = new long[shop.size];
    long[] ends = new long[shop.size];
    Arrays.setAll(starts, op -> best[shop.jobOf[op]] + offset[op]);
    Arrays.setAll(ends, op -> starts[op] + shop.ways[op][0].duration());
    return Optional.of(
        shop.scheduleOf(
            IntStream.range(0, shop.size), op -> shop.ways[op][0].track(), starts, ends));
  }

  private boolean branch(long[] distances, Clash[] inherited, int inheritedCount) {
    if (!counter.isBelow(work)) {
      return false;
    }
    Clash[] open = Arrays.copyOf(inherited, inheritedCount);
    int count = narrow(distances, open);
    if (count == 0) {
      best = Arrays.copyOfRange(distances, zero * nodes, zero * nodes + shop.jobs);
      shortest =
          IntStream.range(0, shop.jobs)
              .mapToLong(job -> best[job] + length[job])
              .max()
              .orElseThrow();
    }
    if (count <= 0) {
      return true;
    }
    Clash widest = open[0];
    long[] behind = distances.clone();
    require(distances, widest.second, widest.first, -widest.from);
    require(behind, widest.first, widest.second, widest.to);
    return branch(distances, open, count) && branch(behind, open, count);
  }

  /**
   * Settles the clashes that have one side left, and moves the others to the front.
   *
   * @return how many are open, or -1 if no shorter schedule is left
   */
  private int narrow(long[] distances, Clash[] open) {
    for (int job = 0; job < shop.jobs; job++) {
      if (!require(distances, job, zero, length[job] + 1 - shortest)) {
        return -1;
      }
    }
    int count = open.length;
    for (boolean changed = true; changed; ) {
      changed = false;
      counter.spend(4L * count + 4L * nodes);
      int kept = 0;
      for (int i = 0; i < count; i++) {
        Clash clash = open[i];
        long least = distances[clash.first * nodes + clash.second];
        long most = -distances[clash.second * nodes + clash.first];
        if (least <= clash.from && most >= clash.to) {
          open[kept++] = clash;
        } else if (least < clash.to && most > clash.from) {
          changed = true;
          if (least > clash.from
              ? !require(distances, clash.first, clash.second, clash.to)
              : !require(distances, clash.second, clash.first, -clash.from)) {
            return -1;
          }
        }
      }
      count = kept;
    }
    return count;
  }

  /** Makes one start follow another by at least so much, and tells whether it can. */
  private boolean require(long[] distances, int from, int to, long least) {
    if (least + distances[to * nodes + from] > 0) {
      return false;
    }
    for (int row = 0; row < nodes; row++) {
      long reached = distances[row * nodes + from] + least;
      if (reached > distances[row * nodes + to]) {
        counter.spend(2L * nodes);
        for (int column = 0; column < nodes; column++) {
          int at = row * nodes + column;
          distances[at] = Math.max(distances[at], reached + distances[to * nodes + column]);
        }
      }
    }
    return true;
  }
}
