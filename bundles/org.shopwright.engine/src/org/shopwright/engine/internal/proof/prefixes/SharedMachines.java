package org.shopwright.engine.internal.proof.prefixes;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.proof.model.EndCost;
import org.shopwright.engine.internal.proof.model.MeterTimes;
import org.shopwright.engine.internal.proof.model.ProofStep;
import org.shopwright.engine.internal.proof.model.TimeMap;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.problem.Problem;

/**
 * One machine or several, with the steps that have no other choice. It bounds what those steps must
 * cost one another, in the working hours of the machines.
 */
final class SharedMachines {
  final int[] machines;
  final long members;

  private final SchedulePrefix prefix;
  private final PrefixShop shop;
  private final WorkingTimeIndex hours;

  /** The steps that can come here, and the shortest changeover to each from another family. */
  private final long visitors;

  private final long[] setups;
  private final long longestSetup;

  /** When the machines are free, in rising order and by the hour meter. */
  private final long[] free;

  private final int[] sorted;

  // One entry for each job: its work here, its release, the end that costs nothing more, its
  // weight.
  private final long[] work;
  private final long[] release;
  private final long[] due;
  private final long[] weight;

  // The same for the jobs of one layer of weight.
  private final long[] left;
  private final long[] from;
  private final long[] dues;
  private final long[] ends;

  SharedMachines(SchedulePrefix prefix, int[] machines, long members) {
    this.prefix = prefix;
    this.machines = machines;
    this.members = members;
    shop = prefix.shop;
    hours =
        shop.shop
            .catalog()
            .hoursOfAny(
                Arrays.stream(machines).mapToObj(it -> shop.machines[it].machine()).toList());
    visitors =
        Arrays.stream(machines).mapToLong(it -> shop.eligible[it]).reduce(0, (a, b) -> a | b);
    setups = new long[shop.size];
    Arrays.setAll(setups, step -> (members >> step & 1) == 0 ? 0 : shortestSetup(step));
    longestSetup = Arrays.stream(setups).max().orElse(0);
    free = new long[machines.length];
    sorted = new int[shop.size];
    work = new long[shop.size];
    release = new long[shop.size];
    due = new long[shop.size];
    weight = new long[shop.size];
    left = new long[shop.size];
    from = new long[shop.size];
    dues = new long[shop.size];
    ends = new long[shop.size];
  }

  private long shortestSetup(int step) {
    long least = TimeMap.NEVER;
    for (int machine : machines) {
      for (ProofStep other : shop.machines[machine].steps()) {
        long targets = shop.families[step] & shop.eligible[machine];
        for (;
            (shop.families[step] >> other.index() & 1) == 0 && targets != 0;
            targets &= targets - 1) {
          int target = Long.numberOfTrailingZeros(targets);
          least = Math.min(least, shop.machines[machine].changeover(other.index(), target));
        }
      }
    }
    return least == TimeMap.NEVER ? 0 : least;
  }

  /** Returns the steps whose family some machine holds. */
  private long held() {
    long held = 0;
    for (int machine : machines) {
      held |= prefix.last[machine] < 0 ? 0 : shop.families[prefix.last[machine]];
    }
    return held;
  }

  /** A machine that has had no step may take any one family without a changeover. */
  private long spared() {
    long spared = 0;
    for (int machine : machines) {
      spared += prefix.last[machine] < 0 ? longestSetup : 0;
    }
    return spared;
  }

  /** Returns the least time of the changeovers that are still to come. */
  long changeoversLeft() {
    long sum = 0;
    for (long rest = members & prefix.open & ~held(); rest != 0; ) {
      int step = Long.numberOfTrailingZeros(rest);
      sum += setups[step];
      rest &= ~shop.families[step];
    }
    return Math.max(0, sum - spared());
  }

  private void readFree(long notBefore) {
    for (int i = 0; i < free.length; i++) {
      free[i] = Math.max(notBefore, hours.meterAt(prefix.free[machines[i]]));
    }
    if (free.length > 1) {
      Arrays.sort(free);
    }
  }

  /** Returns the reading by which the machines together can have done some work. */
  private long doneBy(long amount) {
    long total = amount + free[0];
    int count = 1;
    while (count < free.length && total > free[count] * count) {
      total += free[count++];
    }
    return count == 1 ? total : (total + count - 1) / count;
  }

  /** Tells whether the steps can keep their latest ends, if they could be interrupted. */
  boolean hasRoom() {
    int count = 0;
    for (long rest = members & prefix.open; rest != 0; rest &= rest - 1) {
      int step = Long.numberOfTrailingZeros(rest);
      if (prefix.latest[step] < Problem.MAX_TIME / 2) {
        due[step] = hours.meterAt(prefix.latest[step]);
        release[step] = hours.meterAt(prefix.starts[step]);
        int place = count++;
        for (; place > 0 && due[sorted[place - 1]] > due[step]; place--) {
          sorted[place] = sorted[place - 1];
        }
        sorted[place] = step;
      }
    }
    for (int first = 0; first < count; first++) {
      readFree(release[sorted[first]]);
      long sum = 0;
      for (int place = 0; place < count; place++) {
        int step = sorted[place];
        if (release[step] >= release[sorted[first]]) {
          sum += shop.shortest[step];
          if (sum > 0 && doneBy(sum) > due[step]) {
            return false;
          }
        }
      }
    }
    return longestSetup == 0 || hasRoomWithSetups(count);
  }

  private boolean hasRoomWithSetups(int count) {
    readFree(0);
    long seen = held();
    long sum = -spared();
    long plain = 0;
    for (int place = 0; place < count; place++) {
      int step = sorted[place];
      plain += shop.shortest[step];
      sum += shop.shortest[step] + ((seen >> step & 1) == 0 ? setups[step] : 0);
      seen |= shop.families[step];
      if (sum > plain && doneBy(sum) > due[step]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns what a sum over the jobs must exceed their costs at their earliest ends by. The k-th
   * job to end here cannot end before the k-th of a schedule that always prefers the least work
   * left. That is compared with the k-th due date, for each layer of weight that jobs have in
   * common.
   *
   * @param costs the cost of each job, by its last step
   */
  long extraCost(@Nullable EndCost[] costs) {
    int count = 0;
    boolean once = false;
    long held = spared() > 0 ? -1 : held();
    int job = -1;
    for (long rest = members & prefix.open; rest != 0; rest &= rest - 1) {
      int step = Long.numberOfTrailingZeros(rest);
      int end = shop.jobEnds[step];
      EndCost cost = end < 0 ? null : costs[end];
      if (cost == null || cost.once() && prefix.ends[end] > cost.free()) {
        continue;
      }
      boolean alone = (shop.families[step] & visitors & prefix.open) == 1L << step;
      long setup = alone && (held >> step & 1) == 0 ? setups[step] : 0;
      if (end != job) {
        work[count] = 0;
        release[count] = hours.meterAt(prefix.starts[step]) - setup;
        weight[count++] = cost.weight();
        job = end;
      }
      release[count - 1] = Math.min(release[count - 1], hours.meterAt(prefix.starts[step]) - setup);
      work[count - 1] += shop.shortest[step] + setup;
      due[count - 1] = Math.max(cost.free(), prefix.ends[end]) - shop.tails[step];
      once = cost.once();
    }
    long extra = 0;
    for (long below = 0; count > 1; ) {
      long layer = Long.MAX_VALUE;
      int jobs = 0;
      for (int i = 0; i < count; i++) {
        if (weight[i] > below && work[i] > 0) {
          layer = Math.min(layer, weight[i]);
          left[jobs] = work[i];
          from[jobs] = release[i];
          dues[jobs++] = due[i];
        }
      }
      if (jobs < 2) {
        break;
      }
      extra = Cost.add(extra, (layer - below) * Math.min(Problem.MAX_TIME, lateness(jobs, once)));
      below = layer;
    }
    return extra;
  }

  private long lateness(int jobs, boolean once) {
    if (machines.length == 1) {
      endsOnOne(jobs);
    } else {
      endsOnSeveral(jobs);
    }
    Arrays.sort(dues, 0, jobs);
    long sum = 0;
    int onTime = 0;
    for (int i = 0; i < jobs; i++) {
      long end = MeterTimes.firstAt(hours, ends[once ? onTime : i]);
      sum += Math.max(0, end - dues[i]);
      onTime += end <= dues[i] ? 1 : 0;
    }
    return once ? jobs - onTime : sum;
  }

  private void endsOnOne(int jobs) {
    long time = hours.meterAt(prefix.free[machines[0]]);
    for (int waiting = jobs; waiting > 0; ) {
      int best = -1;
      long next = Long.MAX_VALUE;
      for (int i = 0; i < waiting; i++) {
        if (from[i] > time) {
          next = Math.min(next, from[i]);
        } else if (best < 0 || left[i] < left[best]) {
          best = i;
        }
      }
      if (best >= 0 && time + left[best] <= next) {
        time += left[best];
        ends[jobs - waiting--] = time;
        left[best] = left[waiting];
        from[best] = from[waiting];
      } else {
        if (best >= 0) {
          left[best] -= next - time;
        }
        time = next;
      }
    }
  }

  private void endsOnSeveral(int jobs) {
    long first = TimeMap.NEVER;
    for (int i = 0; i < jobs; i++) {
      first = Math.min(first, from[i]);
    }
    readFree(first);
    Arrays.sort(left, 0, jobs);
    long sum = 0;
    for (int i = 0; i < jobs; i++) {
      sum += left[i];
      ends[i] = doneBy(sum);
    }
  }
}
