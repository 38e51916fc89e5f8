package org.shopwright.engine.internal.explain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.check.Hold;
import org.shopwright.engine.internal.check.Link;
import org.shopwright.engine.internal.check.Lots;
import org.shopwright.engine.internal.check.Precedence;
import org.shopwright.engine.internal.check.Stretches;
import org.shopwright.engine.internal.check.Usage;
import org.shopwright.engine.internal.check.WorkPattern;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.StaffedChangeover;

/**
 * Times a schedule backwards from its makespan, through calendars, changeovers, lags and the use of
 * resources. A step that is pinned, runs or shares a load is not moved to make room for another,
 * but its own room is worked out too.
 */
final class Slack {
  private final Schedule schedule;
  private final Precedence precedence;
  private final Usage usage;

  /** A greatest lag can call a step back, and by then another may have taken its units. */
  private final boolean holdsStay;

  private final BitSet pinned = new BitSet();
  private final int[] order;
  private final int[] places;

  /** The places in the order whose limits have fallen since they were last timed. */
  private final BitSet stale = new BitSet();

  private int firstStale;
  private final long[] latestStart;
  private final long[] latestEnd;

  /** When the first lot must be with the next step, where the two may overlap. */
  private final long[] latestFirstLot;

  private final long[] slack;

  private Slack(Schedule schedule, Precedence precedence) {
    this.schedule = schedule;
    this.precedence = precedence;
    usage = ResourceWaits.usageOf(schedule);
    holdsStay =
        schedule.problem().operations().stream()
            .flatMap(step -> step.lags().stream())
            .anyMatch(lag -> lag.greatest().isPresent());
    schedule.problem().pins().forEach(pin -> pinned.set(pin.operation()));
    schedule.problem().running().forEach(step -> pinned.set(step.index()));
    // A step must give its units up before an earlier one asks for them.
    order =
        Arrays.stream(precedence.lastToFirst())
            .boxed()
            .sorted(Comparator.comparingLong(operation -> -schedule.start(operation)))
            .mapToInt(Integer::intValue)
            .toArray();
    places = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = place;
    }
    latestEnd = new long[order.length];
    Arrays.fill(latestEnd, schedule.makespan());
    latestStart = latestEnd.clone();
    latestFirstLot = latestEnd.clone();
    for (Job job : schedule.problem().jobs()) {
      latestEnd[job.last().index()] =
          Math.min(schedule.makespan(), job.deadline().orElse(Long.MAX_VALUE))
              - job.last().waitAfter();
      int next = job.first().index();
      latestStart[next] =
          Math.min(latestStart[next], job.resumption().latest().orElse(Long.MAX_VALUE));
    }
    slack = new long[order.length];
  }

  /** Returns how much later each operation could start. */
  static long[] of(Schedule schedule, Precedence precedence) {
    return new Slack(schedule, precedence).compute();
  }

  /** Returns the same where no job may become late, or later than it is. */
  static long[] withinDueDates(Schedule schedule, Precedence precedence) {
    Slack timed = new Slack(schedule, precedence);
    List<Job> jobs = schedule.problem().jobs();
    for (Job job : jobs) {
      long end = Math.max(job.due().orElse(Long.MAX_VALUE), schedule.jobEnd(job.index()));
      timed.lower(timed.latestEnd, job.last().index(), end - job.last().waitAfter());
    }
    long[] slacks = timed.compute();
    jobs.stream()
        .filter(job -> schedule.tardiness(job.index()) > 0)
        .flatMap(job -> job.operations().stream())
        .flatMap(step -> schedule.batchOf(step.index()).stream())
        .forEach(step -> slacks[step] = 0);
    return slacks;
  }

  /**
   * A greatest lag lowers the limit of a step that has been timed already. That step is timed again
   * at once, before the change can spread through all earlier ones.
   */
  private long[] compute() {
    stale.set(0, order.length);
    for (int place = stale.nextSetBit(0); place >= 0; place = stale.nextSetBit(firstStale)) {
      stale.clear(place);
      firstStale = place;
      time(order[place]);
    }
    return IntStream.range(0, slack.length)
        .mapToLong(
            op -> schedule.batchOf(op).stream().mapToLong(it -> slack[it]).min().orElseThrow())
        .toArray();
  }

  private void time(int operation) {
    Operation step = schedule.problem().operations().get(operation);
    WorkPattern pattern = WorkPattern.of(schedule, operation);
    WorkingTime time = precedence.workingTime(operation);
    long duration = pattern.choice().duration();
    List<Integer> load = schedule.batchOf(operation);
    long latest;
    if (pattern.isPlain() && !step.overlapsNext()) {
      long end = latestEnd[operation];
      if (latestStart[operation] < end) {
        long start = back(time, latestStart[operation] + 1, 1);
        end = Math.min(end, Stretches.endOfWork(time, start, duration));
      }
      latest =
          lastStart(
              time,
              end,
              duration,
              load.stream().anyMatch(it -> schedule.problem().operations().get(it).nonstop()));
    } else {
      latest = lastStartByTrial(operation, pattern);
    }
    slack[operation] = latest - schedule.start(operation);
    boolean stays = pinned.get(operation) || load.size() > 1 || holdsStay && !pattern.isPlain();
    long start = stays ? schedule.start(operation) : latest;
    if (!pattern.isPlain() && start > schedule.start(operation)) {
      usage.exchange(pattern.from(schedule.start(operation)).holds(), pattern.from(start).holds());
    }
    for (Link link : precedence.into(operation)) {
      if (link.tiesLots(schedule.problem())) {
        lower(latestFirstLot, link.from(), start);
        lower(
            latestEnd,
            link.from(),
            new Lots(schedule, link.from()).lastBegins(start) - link.least());
      } else {
        lower(latestEnd, link.from(), start - link.least());
      }
    }
    int previous = precedence.previousOnMachine(operation);
    if (previous >= 0) {
      long changeover = schedule.changeover(load.get(0));
      long limit =
          schedule
              .staffedChangeover(load.get(0))
              .map(StaffedChangeover::start)
              .orElseGet(() -> changeover == 0 ? start : back(time, start, changeover));
      schedule.batchOf(previous).forEach(it -> lower(latestEnd, it, limit));
    }
    for (Link lag : Link.lagsOf(step)) {
      lag.greatest().ifPresent(it -> lower(latestStart, lag.to(), pattern.from(start).end() + it));
    }
  }

  private void lower(long[] limits, int operation, long limit) {
    if (limit < limits[operation]) {
      limits[operation] = limit;
      stale.set(places[operation]);
      firstStale = Math.min(firstStale, places[operation]);
    }
  }

  /** Bisects between the present start, which fits, and one that is too late. */
  private long lastStartByTrial(int operation, WorkPattern pattern) {
    long fits = schedule.start(operation);
    boolean overlaps = schedule.problem().operations().get(operation).overlapsNext();
    List<Hold> own = pattern.from(fits).holds();
    long fails = Math.min(latestStart[operation], latestEnd[operation]) + 1;
    while (fails - fits > 1) {
      long middle = fits + (fails - fits) / 2;
      long start = pattern.firstStart(middle);
      if (start < fails
          && (!overlaps
              || new Lots(schedule, operation).firstArrives(start) <= latestFirstLot[operation])
          && pattern.from(start).end() <= latestEnd[operation]
          && usage.firstShortage(pattern.from(start).holds(), own).isEmpty()) {
        fits = start;
      } else {
        fails = middle;
      }
    }
    return fits;
  }

  private static long lastStart(WorkingTime time, long end, long duration, boolean nonstop) {
    if (duration == 0) {
      return back(time, end + 1, 1);
    }
    long start = back(time, end, duration);
    while (nonstop) {
      long stop = Stretches.nextStop(time, start, start + duration);
      if (stop == start + duration) {
        break;
      }
      start = back(time, stop, duration);
    }
    return start;
  }

  /** Returns the last instant from which {@code work} is still done by {@code end}. */
  private static long back(WorkingTime time, long end, long work) {
    return time.endOfWork(0, time.workBetween(0, end) - work + 1) - 1;
  }
}
