package org.shopwright.engine.internal.search;

import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Solution;

/** The search of a shop small enough to improve many times over: vary, improve, select. */
final class PopulationSearch {
  /** Episodes, as a multiple of the square root of the steps that the budget gives an operation. */
  private static final double TABU_EPISODES = 1.5;

  /** Annealing stays with the jobs that it found late, so it needs more and shorter episodes. */
  private static final double ANNEALING_EPISODES = 20;

  /** Members, as a multiple of the fourth root of those steps. */
  private static final double MEMBERS = 0.65;

  private static final int FEWEST_EPISODES = 16;

  /** Divided by its size. A tiny shop has few local optima, and many starts reach them all. */
  private static final int TINY_SHOP_EPISODES = 1000;

  /**
   * Up to this size, blind starts find what pins and changeovers cut off from all good solutions.
   */
  private static final int TINY_SHOP = 20;

  private static final int MOST_EPISODES = 100_000;
  private static final int MOST_MEMBERS = 32;
  private static final double FOUNDER_SPREAD = 0.5;

  private final WorkerPool pool;
  private final CompiledProblem shop;
  private final Cost bound;

  /** The square root of the steps that the budget gives each operation. */
  private final double scale;

  private final int capacity;
  private final Population population;

  PopulationSearch(CompiledProblem shop, Cost bound, WorkerPool pool) {
    this.shop = shop;
    this.bound = bound;
    this.pool = pool;
    scale = Math.sqrt(pool.budget.stepsPerOperation(shop));
    capacity = (int) Math.max(2, Math.min(MOST_MEMBERS, MEMBERS * Math.sqrt(scale)));
    population = new Population(shop, capacity);
  }

  private boolean seeksLessTardiness() {
    return shop.tardinessLeads && pool.best().cost.tardiness() > bound.tardiness();
  }

  private long episode() {
    double wanted = scale * (seeksLessTardiness() ? ANNEALING_EPISODES : TABU_EPISODES);
    int fewest = Math.max(FEWEST_EPISODES, TINY_SHOP_EPISODES / shop.size);
    double episodes = Math.min(MOST_EPISODES, Math.max(fewest, wanted));
    return (long) (pool.budget.work() / episodes) + 1;
  }

  void run() {
    // By the clock, a spare task keeps every thread busy while the oldest one is awaited.
    int lanes = pool.budget.lanes() + (pool.budget.isTimed() ? 1 : 0);
    for (int given = 0; pool.hasWork(); given++) {
      long work = episode();
      boolean founding = given < capacity || population.size() < 2;
      pool.give(work, founding ? founder(given, work) : child(work));
      if (pool.tasksUnderWay() == lanes) {
        population.add(pool.take(), pool.budget.progress());
      }
    }
    while (pool.tasksUnderWay() > 0) {
      pool.take();
    }
  }

  private WorkerPool.Task founder(int number, long work) {
    Solution best = pool.best();
    return (worker, random, counter) -> {
      Solution start = number == 0 ? best : worker.dispatch(best, 1, random, counter);
      if (number == 0 || random.coin()) {
        worker.timetable.load(start);
      } else {
        worker.relinking.around(start, FOUNDER_SPREAD, random, counter);
      }
      return worker.improve(best.cost, random, counter, work);
    };
  }

  private WorkerPool.Task child(long work) {
    int size = population.size();
    int first = pool.random.below(size);
    Solution from = population.get(first);
    Solution guide = population.get((first + 1 + pool.random.below(size - 1)) % size);
    Cost known = pool.best().cost;
    boolean movesJobs = seeksLessTardiness() && pool.random.coin();
    boolean alike = population.areAlike(from, guide);
    return (worker, random, counter) -> {
      if (shop.size <= TINY_SHOP && random.coin()) {
        worker.relinking.anywhere(random, counter);
      } else if (movesJobs) {
        worker.relinking.withJobsMoved(from, random, counter);
      } else if (alike) {
        worker.relinking.around(from, random.fraction(), random, counter);
      } else {
        worker.relinking.between(from, guide, random, counter);
      }
      return worker.improve(known, random, counter, work);
    };
  }
}
