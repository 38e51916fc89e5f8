package org.shopwright.engine.internal.serial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.shopwright.engine.internal.serial.SerialShop.Arc;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.RankedSolution;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.StaffedChangeover;

/** An activity list with the schedule that it gave. Nobody changes its arrays. */
public final class ListSolution implements RankedSolution {

  final int[] order;
  final Mode[] modes;
  final boolean[] appended;
  final Loading[] loading;
  final long[] starts;
  final long[] ends;

  /**
   * By how much the rules that booking cannot keep are missed in all; then each goal, in order of
   * rank.
   */
  final long[] costs;

  private final SerialShop shop;
  private final Map<Integer, StaffedChangeover> staffed;

  ListSolution(SerialShop shop, int[] order, Bookings bookings) {
    this.shop = shop;
    this.order = order;
    modes = bookings.modes.clone();
    appended = bookings.appended.clone();
    loading = bookings.loads.loading.clone();
    starts = bookings.starts.clone();
    ends = bookings.ends.clone();
    staffed = bookings.staffed.booked();
    List<Goal> goals = shop.problem.goals();
    costs = new long[1 + goals.size()];
    costs[0] = Cost.add(missedBy(), shop.clashCost * bookings.forbiddenChangeovers());
    for (int rank = 0; rank < goals.size(); rank++) {
      costs[1 + rank] = value(goals.get(rank), bookings);
    }
  }

  @Override
  public long[] costs() {
    return costs.clone();
  }

  @Override
  public Schedule schedule() {
    List<Integer> listed = new ArrayList<>();
    for (int block : order) {
      for (int op = shop.blocks.first(block); op <= shop.blocks.last(block); op++) {
        listed.add(op);
      }
    }
    listed.sort(
        Comparator.<Integer>comparingLong(op -> starts[op]).thenComparingLong(op -> ends[op]));
    int[] counts = new int[shop.calendars.length];
    listed.forEach(op -> counts[modes[op].machine]++);
    int[][] sequences = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    Arrays.fill(counts, 0);
    listed.forEach(op -> sequences[modes[op].machine][counts[modes[op].machine]++] = op);
    return Schedule.of(shop.problem, sequences, starts, ends)
        .with(
            Arrays.stream(modes).map(mode -> mode.choice).toList(),
            Arrays.stream(modes).map(Mode::units).toList())
        .withChangeovers(staffed);
  }

  private long end(Job job) {
    return ends[job.last().index()] + job.last().waitAfter();
  }

  private long tardiness(Job job) {
    long end = end(job);
    return Math.max(0, end - job.due().orElse(end));
  }

  private long missedBy() {
    long sum = sumOverJobs(job -> Math.max(0, end(job) - job.deadline().orElse(end(job))));
    for (int op = 0; op < shop.size; op++) {
      Pin pin = shop.pin(op);
      if (pin != null) {
        sum += starts[op] - pin.start() + Math.abs(pin.end().orElse(ends[op]) - ends[op]);
      }
      sum += Math.max(0, starts[op] - shop.latestStart(op));
      for (Arc arc : shop.arcs[op]) {
        sum =
            Math.min(Cost.MOST, sum + Math.max(0, starts[op] - ends[arc.from()] - arc.greatest()));
      }
      sum = Math.min(Cost.MOST, sum);
    }
    return sum;
  }

  private long value(Goal goal, Bookings bookings) {
    return switch (goal) {
      case TARDINESS ->
          sumOverJobs(job -> Math.min(Problem.MAX_TIME * 2, tardiness(job)) * job.weight());
      case MAKESPAN -> shop.problem.jobs().stream().mapToLong(this::end).max().orElse(0);
      case LATE_JOBS -> sumOverJobs(job -> Long.signum(tardiness(job)));
      case CHANGEOVERS -> bookings.changeoverTime();
      case FLOW_TIME -> sumOverJobs(job -> end(job) - job.release());
    };
  }

  private long sumOverJobs(ToLongFunction<Job> term) {
    long sum = 0;
    for (Job job : shop.problem.jobs()) {
      sum = Math.min(Cost.MOST, sum + term.applyAsLong(job));
    }
    return sum;
  }
}
