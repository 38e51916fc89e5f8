package org.shopwright.engine.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Solution;

/** The way into the search: it chooses the methods that suit a shop and a budget. */
public final class Search {
  /** Above this many operations, a population would not get past its first generation. */
  private static final int LARGE = 2500;

  /**
   * Nor would it above this many, if the budget has only so many steps for each of them, or if the
   * tardiness leads.
   */
  private static final int MEDIUM = 300;

  private static final int FEW_STEPS = 250;

  /** The share of the budget for a small shop's bound, which does nothing for its schedule. */
  private static final double BOUND_SHARE = 0.03;

  /** Starting afresh pays only with this many times the work of the first start. */
  private static final int AFRESH_FACTOR = 6;

  private final SearchContext context;

  /** The population that one budget leaves to the next. */
  private final List<Solution> survivors = new ArrayList<>();

  private Search(SearchContext context) {
    this.context = context;
  }

  /**
   * Returns the best solution found within the budget, which is never worse than the start. A
   * search by the clock begins with the fixed work, so more time cannot give a worse result.
   */
  public static BoundedSolution improve(
      SearchContext context, Solution start, Budget budget, long seed) {
    Search search = new Search(context);
    BoundedSolution first = new BoundedSolution(start, context.bound());
    if (!budget.isTimed()) {
      return search.spend(first, budget, seed, true);
    }
    BoundedSolution fixed =
        search.spend(first, budget.fixedPart(Budget.fixedWork(context.shop().size)), seed, true);
    Budget rest = budget.rest();
    boolean afresh = rest.work() > AFRESH_FACTOR * Budget.fixedWork(context.shop().size);
    return search.spend(fixed, rest, ~seed, afresh);
  }

  /**
   * Spends a budget on raising the bound alone; any schedule serves to suggest the first prices.
   */
  public static Cost bound(SearchContext context, Solution known, Budget budget) {
    try (WorkerPool pool =
        new WorkerPool(context, new BoundedSolution(known, context.bound()), budget, 0)) {
      if (pool.seeksLessTardiness()) {
        MachinePricing.bound(pool, 1);
      }
      return pool.bound();
    }
  }

  private BoundedSolution spend(BoundedSolution from, Budget budget, long seed, boolean afresh) {
    try (WorkerPool pool = new WorkerPool(context, from, budget, seed)) {
      CompiledProblem shop = pool.shop;
      boolean orderBook = shop.tardinessLeads && shop.size > MEDIUM;
      if (orderBook) {
        new LargeShopSearch(pool).meetPins();
      }
      if (pool.seeksLessTardiness()) {
        if (orderBook && afresh) {
          new OrderBookSearch(pool).planAndImprove();
        } else if (orderBook) {
          new OrderBookSearch(pool).improve();
        } else if (afresh) {
          MachinePricing.bound(pool, BOUND_SHARE);
        }
      }
      if (pool.hasWork()) {
        boolean large =
            shop.size > LARGE || shop.size > MEDIUM && budget.stepsPerOperation(shop) < FEW_STEPS;
        if (large || orderBook) {
          new LargeShopSearch(pool).run(afresh && budget.isTimed() && !shop.tardinessLeads);
        } else {
          new PopulationSearch(pool).run(survivors);
        }
      }
      return new BoundedSolution(pool.best(), pool.bound());
    }
  }
}
