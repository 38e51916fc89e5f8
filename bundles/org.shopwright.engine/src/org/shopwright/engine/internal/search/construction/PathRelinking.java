package org.shopwright.engine.internal.search.construction;

import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Option;

/** Makes new starting points between and around known solutions. */
public final class PathRelinking {
  /** A job is put off by up to this share of the makespan. */
  private static final double LONGEST_DELAY = 0.6;

  /** The measured work of sorting and loading one operation. */
  private static final int WORK_PER_OPERATION = 100;

  /** Keys are finer than times, so that rounding decides no order in a shop of short steps. */
  private static final int FINE = 16;

  private final Timetable timetable;
  private final CompiledProblem shop;
  private final int[] machines;
  private final long[] keys;

  public PathRelinking(Timetable timetable) {
    this.timetable = timetable;
    shop = timetable.shop;
    machines = new int[shop.size];
    keys = new long[shop.size];
  }

  /**
   * Loads a point on the path along which every operation slides from its time in one solution to
   * its time in the other. Each job goes its own share of the way.
   */
  public void between(Solution from, Solution guide, SplitMix64 random, WorkCounter counter) {
    double share = 0;
    for (int op = 0; op < shop.size; op++) {
      if (shop.routes.previous[op] == shop.none) {
        share = random.fraction();
      }
      machines[op] = (random.coin() ? from : guide).machine[op];
      double end = from.end[op] + share * (guide.end[op] - from.end[op]);
      keys[op] = (long) (FINE * (end - shop.duration(op, machines[op]) / 2.0));
    }
    load(counter);
  }

  /** Loads a solution with whole jobs pushed earlier or later, by a share of the makespan. */
  public void around(Solution from, double spread, SplitMix64 random, WorkCounter counter) {
    double shift = 0;
    for (int op = 0; op < shop.size; op++) {
      if (shop.routes.previous[op] == shop.none) {
        shift = spread * (from.cost.makespan() + 1) * (random.fraction() - 0.5);
      }
      Option[] ways = shop.options[op];
      boolean anew = ways.length > 1 && random.fraction() < spread;
      machines[op] = anew ? ways[random.below(ways.length)].machine() : from.machine[op];
      keys[op] = (long) (FINE * (from.end[op] + shift));
    }
    load(counter);
  }

  /** Loads a solution in which one job is rushed through first, or one is put off, or both. */
  public void withJobsMoved(Solution from, SplitMix64 random, WorkCounter counter) {
    int kind = random.below(3);
    int rushed = kind == 0 ? -1 : shop.job[random.below(shop.size)];
    int putOff = kind == 1 ? -1 : shop.job[random.below(shop.size)];
    double delay = LONGEST_DELAY * from.cost.makespan() * random.fraction();
    double rushedEnd = 0;
    for (int op = 0; op < shop.size; op++) {
      machines[op] = from.machine[op];
      long duration = shop.duration(op, machines[op]);
      double end = from.end[op];
      if (shop.job[op] == rushed) {
        rushedEnd += duration;
        end = rushedEnd;
      } else if (shop.job[op] == putOff) {
        end += delay;
      }
      keys[op] = (long) (FINE * (end - duration / 2.0));
    }
    load(counter);
  }

  /** Loads any order on any machines. */
  public void anywhere(SplitMix64 random, WorkCounter counter) {
    for (int op = 0; op < shop.size; op++) {
      machines[op] = shop.options[op][random.below(shop.options[op].length)].machine();
      keys[op] = random.nextLong();
    }
    load(counter);
  }

  private void load(WorkCounter counter) {
    timetable.load(shop.routes.orderBy(keys), machines);
    counter.spend((long) WORK_PER_OPERATION * shop.size);
  }
}
