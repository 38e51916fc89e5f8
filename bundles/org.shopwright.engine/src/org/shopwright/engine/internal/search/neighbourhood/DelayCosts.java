package org.shopwright.engine.internal.search.neighbourhood;

import java.util.Arrays;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Sequences;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;

/**
 * What one unit of delay to each operation adds to the weighted tardiness: the weights of the late
 * jobs whose critical paths run through it. They show where moves are worth trying, and let a bad
 * move be dropped long before its delay has been followed to the end of the schedule.
 */
public final class DelayCosts {
  /** The cost of a unit of delay to the step before each node in its job. */
  private final double[] viaJob;

  /** The same for the operation before it on its machine. */
  private final double[] viaMachine;

  /** For an operation that is yet to be retimed, the cost of the delays that have reached it. */
  private final double[] arrived;

  private final Timetable timetable;
  private final CompiledProblem shop;
  private final long[] total;
  private final int[] critical;
  private final int[] queued;
  private int criticalCount;
  private int queuedCount;

  /** Makes costs of 0, until they are refreshed. */
  public DelayCosts(Timetable timetable) {
    this.timetable = timetable;
    shop = timetable.shop;
    viaJob = new double[shop.none + 1];
    viaMachine = new double[shop.none + 1];
    arrived = new double[shop.none + 1];
    total = new long[shop.none + 1];
    critical = new int[shop.size];
    queued = new int[shop.size];
  }

  /**
   * Computes the costs from a place of the order to its end, and lists the critical operations
   * before another. Returns how many operations it had to look at.
   */
  public int refresh(int from, int to, SplitMix64 random) {
    Sequences sequences = timetable.sequences;
    Arrays.fill(total, 0);
    Arrays.fill(viaJob, 0);
    Arrays.fill(viaMachine, 0);
    criticalCount = 0;
    queuedCount = 0;
    int looked = (shop.size - from) / 4;
    long coins = random.nextLong();
    for (int place = shop.size - 1; place >= from; place--) {
      int op = sequences.order[place];
      long cost = total[op] + (timetable.end[op] > shop.due[op] ? shop.weight[op] : 0);
      if (cost == 0) {
        continue;
      }
      looked++;
      coins = Long.rotateLeft(coins, 1);
      int cause = timetable.holdUp(op, coins < 0);
      total[cause] += cost;
      boolean waits = cause < shop.size && cause == sequences.before[op];
      (waits ? viaMachine : viaJob)[op] = cost;
      if (place < to) {
        critical[criticalCount++] = op;
        queued[queuedCount] = op;
        queuedCount += waits ? 1 : 0;
      }
    }
    return looked;
  }

  /** Hands the cost of an operation's change of end on to its two successors, and returns it. */
  double passOn(int op, long oldEnd) {
    long delay = timetable.end[op] - oldEnd;
    if (delay == 0) {
      return 0;
    }
    if (shop.hasCalendars) {
      // A night that an end has slipped over is mostly no loss to the work behind it.
      WorkingTimeIndex calendar = shop.calendars[timetable.sequences.machine[op]];
      delay = calendar.meterAt(timetable.end[op]) - calendar.meterAt(oldEnd);
    }
    int onMachine = timetable.sequences.after[op];
    int inJob = shop.routes.next[op];
    arrived[onMachine] += viaMachine[onMachine] * delay;
    arrived[inJob] += viaJob[inJob] * delay;
    return (viaMachine[onMachine] + viaJob[inJob]) * delay;
  }

  /** Returns and forgets what has been handed on to an operation. */
  double takeArrived(int op) {
    double cost = arrived[op];
    arrived[op] = 0;
    return cost;
  }

  /** Returns how many critical operations the last refresh listed. */
  public int criticalCount() {
    return criticalCount;
  }

  /** Returns the place in the order of a listed critical operation, counted from the earliest. */
  public int placeOfCritical(int number) {
    return criticalCount == 0 ? 0 : timetable.sequences.rank[critical[criticalCount - 1 - number]];
  }

  /** Returns an operation on a late job's critical path, or {@link CompiledProblem#none}. */
  int anyCritical(SplitMix64 random) {
    return criticalCount == 0 ? shop.none : critical[random.below(criticalCount)];
  }

  /** Returns such an operation that waits for its machine, or {@link CompiledProblem#none}. */
  int anyQueued(SplitMix64 random) {
    return queuedCount == 0 ? shop.none : queued[random.below(queuedCount)];
  }
}
