package org.shopwright.engine.internal.search;

import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Shop;
import org.shopwright.engine.internal.timing.Solution;

/** The search of a shop small enough to improve many times over: relink, improve, select. */
final class Evolution {
  private static final double POP = 0.25;
  private static final double EPISODES = 1.0;
  private static final int FRESH_RULE = 50;

  private final Crew crew;
  private final long episode;
  private final int capacity;
  private final Population population;

  Evolution(Shop shop, Crew crew) {
    this.crew = crew;
    // A larger budget goes in equal parts to longer episodes and to more of them.
    double passes =
        (double) crew.budget.work() / Effort.perOperation(shop) / (shop.size + 100.0) / shop.size;
    double episodes =
        Math.max(2 * crew.budget.lanes(), Math.min(20_000, EPISODES * Math.sqrt(passes)));
    episodes = Math.max(episodes, shop.size < 50 ? 48 : 0);
    episode = (long) (crew.budget.work() / episodes) + 1;
    capacity = (int) Math.max(2, Math.min(32, POP * 3 * Math.sqrt(episodes)));
    population = new Population(shop, capacity);
  }

  void run() {
    int lanes = crew.budget.lanes() + (crew.budget.isTimed() ? 1 : 0);
    for (int given = 0; crew.hasWork(); given++) {
      crew.give(episode, given < capacity || population.size() < 2 ? founder(given) : child());
      if (crew.tasksUnderWay() == lanes) {
        population.add(crew.take(), crew.budget.progress());
      }
    }
    while (crew.tasksUnderWay() > 0) {
      crew.take();
    }
  }

  private Crew.Task founder(int number) {
    Solution best = crew.best();
    return (worker, dice, effort) -> {
      if (number == 0) {
        worker.timetable.load(best);
      } else {
        worker.dispatch(dice, effort);
        if (!dice.percent(FRESH_RULE)) {
          worker.relinking.around(worker.timetable.solution(), 0.5, dice, effort);
        }
      }
      return worker.improve(best.cost, dice, effort, episode);
    };
  }

  private Crew.Task child() {
    int size = population.size();
    int first = crew.dice.below(size);
    Solution from = population.get(first);
    Solution guide = population.get((first + 1 + crew.dice.below(size - 1)) % size);
    Cost known = crew.best().cost;
    boolean alike = population.areAlike(from, guide);
    return (worker, dice, effort) -> {
      if (alike) {
        worker.relinking.around(from, dice.fraction(), dice, effort);
      } else {
        worker.relinking.between(from, guide, dice, effort);
      }
      return worker.improve(known, dice, effort, episode);
    };
  }
}
