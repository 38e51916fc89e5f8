package org.shopwright.engine.internal.search;

import java.util.List;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Solution;

/** The search of a shop small enough to improve many times over: vary, improve, select. */
final class PopulationSearch {
  /** Episodes, as a multiple of the square root of the steps that the budget gives an operation. */
  private static final double TABU_EPISODES = 2;

  /** Annealing stays with the jobs that it found late, so it needs more and shorter episodes. */
  private static final double ANNEALING_EPISODES = 20;

  /** Members, as a multiple of the fourth root of those steps. */
  private static final double MEMBERS = 0.65;

  /** Fewer would leave the four lanes no more than a few generations. */
  private static final int FEWEST_EPISODES = 16;

  /** A tiny shop gets this many episodes, divided by its size, to reach all its local optima. */
  private static final int TINY_SHOP_EPISODES = 1000;

  /**
   * Up to this size, half of the episodes start from a random order: pins and changeovers can leave
   * no chain of good moves from the known solutions to the best one.
   */
  private static final int TINY_SHOP = 20;

  /** Limits for runs of hours. Every pair of members is compared after each episode. */
  private static final int MOST_EPISODES = 100_000;

  private static final int MOST_MEMBERS = 32;

  /** Half of the founders have their jobs shifted within this share of the makespan. */
  private static final double FOUNDER_SPREAD = 0.5;

  private final WorkerPool pool;
  private final CompiledProblem shop;

  /** The square root of the steps that the budget gives each operation. */
  private final double scale;

  private final int capacity;
  private final Population population;

  PopulationSearch(WorkerPool pool) {
    this.pool = pool;
    shop = pool.shop;
    scale = Math.sqrt(pool.budget.stepsPerOperation(shop));
    capacity = (int) Math.max(2, Math.min(MOST_MEMBERS, MEMBERS * Math.sqrt(scale)));
    population = new Population(shop, capacity);
  }

  private boolean seeksLessTardiness() {
    return shop.tardinessLeads && pool.best().cost.tardiness() > pool.bound().tardiness();
  }

  private long episode() {
    double wanted = scale * (seeksLessTardiness() ? ANNEALING_EPISODES : TABU_EPISODES);
    int fewest = Math.max(FEWEST_EPISODES, TINY_SHOP_EPISODES / shop.size);
    double episodes = Math.min(MOST_EPISODES, Math.max(fewest, wanted));
    return (long) (pool.budget.work() / episodes) + 1;
  }

  /** Starts from the survivors of an earlier search, if any, and leaves its own in their place. */
  void run(List<Solution> survivors) {
    survivors.forEach(solution -> population.add(solution, 0));
    // By the clock, a spare task keeps every thread busy while the oldest one is awaited.
    int lanes = pool.budget.lanes() + (pool.budget.isTimed() ? 1 : 0);
    for (int given = population.size(); pool.hasWork(); given++) {
      long work = episode();
      boolean founding = given < capacity || population.size() < 2;
      pool.give(work, founding ? founder(given, work) : child(work));
      if (pool.tasksUnderWay() == lanes) {
        population.add(pool.take(), pool.budget.progress());
      }
    }
    while (pool.tasksUnderWay() > 0) {
      population.add(pool.take(), 1);
    }
    survivors.clear();
    IntStream.range(0, population.size()).mapToObj(population::get).forEach(survivors::add);
  }

  private WorkerPool.Task founder(int number, long work) {
    Solution best = pool.best();
    return (worker, random, counter) -> {
      Solution start = number == 0 ? best : worker.dispatch(best, random, counter);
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
