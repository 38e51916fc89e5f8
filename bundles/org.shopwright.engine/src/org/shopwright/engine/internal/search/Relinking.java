package org.shopwright.engine.internal.search;

import org.shopwright.engine.internal.timing.Shop;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Option;

/** Makes new starting points between and around known solutions. */
final class Relinking {
  private static final double LONGEST_DELAY = 0.6;
  private static final int WORK_PER_OPERATION = 100;

  /** Keys are finer than times, so that rounding decides no order in a shop of short steps. */
  private static final int FINE = 16;

  private final Timetable timetable;
  private final Shop shop;
  private final int[] machines;
  private final long[] keys;

  Relinking(Timetable timetable) {
    this.timetable = timetable;
    shop = timetable.shop;
    machines = new int[shop.size];
    keys = new long[shop.size];
  }

  /**
   * Loads a point on the path along which every operation slides from its time in one solution to
   * its time in the other. Each job goes its own share of the way.
   */
  void between(Solution from, Solution guide, Dice dice, Effort effort) {
    double share = 0;
    for (int op = 0; op < shop.size; op++) {
      if (shop.routes.previous[op] == shop.none) {
        share = dice.fraction();
      }
      machines[op] = (dice.coin() ? from : guide).machine[op];
      double end = from.end[op] + share * (guide.end[op] - from.end[op]);
      keys[op] = (long) (FINE * (end - shop.duration(op, machines[op]) / 2.0));
    }
    load(effort);
  }

  /** Loads a solution with whole jobs pushed earlier or later, by a share of the makespan. */
  void around(Solution from, double spread, Dice dice, Effort effort) {
    double shift = 0;
    for (int op = 0; op < shop.size; op++) {
      if (shop.routes.previous[op] == shop.none) {
        shift = spread * (from.cost.makespan() + 1) * (dice.fraction() - 0.5);
      }
      Option[] ways = shop.options[op];
      boolean anew = ways.length > 1 && dice.fraction() < spread;
      machines[op] = anew ? ways[dice.below(ways.length)].machine() : from.machine[op];
      keys[op] = (long) (FINE * (from.end[op] + shift));
    }
    load(effort);
  }

  /** Loads a solution in which one job is rushed through first, or one is put off, or both. */
  void withJobsMoved(Solution from, Dice dice, Effort effort) {
    int kind = dice.below(3);
    int rushed = kind == 0 ? -1 : shop.job[dice.below(shop.size)];
    int putOff = kind == 1 ? -1 : shop.job[dice.below(shop.size)];
    double delay = LONGEST_DELAY * from.cost.makespan() * dice.fraction();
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
    load(effort);
  }

  /** Loads any order on any machines. */
  void anywhere(Dice dice, Effort effort) {
    for (int op = 0; op < shop.size; op++) {
      machines[op] = shop.options[op][dice.below(shop.options[op].length)].machine();
      keys[op] = dice.nextLong();
    }
    load(effort);
  }

  private void load(Effort effort) {
    timetable.load(shop.routes.orderBy(keys), machines);
    effort.spend((long) WORK_PER_OPERATION * shop.size);
  }
}
