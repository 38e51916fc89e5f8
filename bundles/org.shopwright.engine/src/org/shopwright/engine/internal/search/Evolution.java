package org.shopwright.engine.internal.search;

import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Shop;
import org.shopwright.engine.internal.timing.Solution;

/** The search of a shop small enough to improve many times over: vary, improve, select. */
final class Evolution {
  /** Episodes, as a multiple of the square root of the steps that the budget gives an operation. */
  private static final double TABU_EPISODES = 1.5;

  /** Annealing stays with the jobs that it found late, so it needs more and shorter episodes. */
  private static final double ANNEALING_EPISODES = 20;

  /** Members, as a multiple of the square root of the episodes. */
  private static final double TABU_MEMBERS = 0.7;

  private static final double ANNEALING_MEMBERS = 0.3;
  private static final int FEWEST_EPISODES = 16;
  private static final int MOST_EPISODES = 100_000;
  private static final int MOST_MEMBERS = 32;
  private static final double FOUNDER_SPREAD = 0.5;

  private final Crew crew;
  private final boolean tardinessLeads;
  private final long episode;
  private final int capacity;
  private final Population population;

  Evolution(Shop shop, Crew crew) {
    this.crew = crew;
    tardinessLeads = shop.tardinessLeads;
    double workPerStep = Effort.perOperation(shop) * (shop.size + 100.0);
    double root = Math.sqrt(crew.budget.work() / workPerStep / shop.size);
    double wanted = root * (tardinessLeads ? ANNEALING_EPISODES : TABU_EPISODES);
    double episodes = Math.min(MOST_EPISODES, Math.max(FEWEST_EPISODES, wanted));
    double members = Math.sqrt(episodes) * (tardinessLeads ? ANNEALING_MEMBERS : TABU_MEMBERS);
    episode = (long) (crew.budget.work() / episodes) + 1;
    capacity = (int) Math.max(2, Math.min(MOST_MEMBERS, members));
    population = new Population(shop, capacity);
  }

  void run() {
    // By the clock, a spare task keeps every thread busy while the oldest one is awaited.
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
        if (dice.coin()) {
          worker.relinking.around(worker.timetable.solution(), FOUNDER_SPREAD, dice, effort);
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
      if (tardinessLeads && from.cost.tardiness() > 0 && dice.coin()) {
        worker.relinking.withJobsMoved(from, dice, effort);
      } else if (alike) {
        worker.relinking.around(from, dice.fraction(), dice, effort);
      } else {
        worker.relinking.between(from, guide, dice, effort);
      }
      return worker.improve(known, dice, effort, episode);
    };
  }
}
