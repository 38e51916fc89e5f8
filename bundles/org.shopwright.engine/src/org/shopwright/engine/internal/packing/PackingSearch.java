package org.shopwright.engine.internal.packing;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.Threads;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.Routes;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/** Shortens the makespan of a shop in which the steps only compete for pools of a fixed size. */
public final class PackingSearch {
  /** A larger shop would not get past its first generations. */
  private static final int LARGEST = 1000;

  private static final int FIXED_LANES = 2;
  private static final int ROUNDS = 100;

  /**
   * The first population, as a multiple of the square root of the children that a lane can have.
   */
  private static final double MEMBERS = 0.7;

  private static final int MOST_MEMBERS = 3000;

  private final PackingShop shop;
  private final Routes routes;

  private PackingSearch(PackingShop shop, Routes routes) {
    this.shop = shop;
    this.routes = routes;
  }

  /** Prepares for a problem without errors, if it is of this kind. */
  public static Optional<PackingSearch> of(Problem problem) {
    int size = problem.operations().size();
    return size > LARGEST
        ? Optional.empty()
        : PackingShop.of(problem).map(it -> new PackingSearch(it, new Routes(problem, size)));
  }

  /**
   * Searches for a schedule that is shorter than a known one.
   *
   * @param enough a makespan at which to stop
   * @param listener told the starts of each better one, on the calling thread
   */
  public void improve(
      Schedule known,
      long enough,
      Budget budget,
      long seed,
      BooleanSupplier cancelled,
      Consumer<long[]> listener) {
    int lanes = budget.isTimed() ? budget.threads() : FIXED_LANES;
    double children = budget.work() / (6.0 * ListEvolution.WORK_PER_OPERATION * shop.size * lanes);
    int members = (int) Math.min(MOST_MEMBERS, MEMBERS * Math.sqrt(children));
    int[] order = routes.orderBy(IntStream.range(0, shop.size).mapToLong(known::start).toArray());
    SplitMix64 random = new SplitMix64(seed);
    List<ListEvolution> islands =
        Stream.generate(() -> new ListEvolution(shop, order, members, random.nextLong()))
            .limit(lanes)
            .toList();
    BooleanSupplier mustStop = () -> budget.isPastDeadline() || cancelled.getAsBoolean();
    long work = Math.min(WorkCounter.PER_SECOND / 10, budget.work() / lanes / ROUNDS + 1);
    long shortest = known.makespan();
    try (Threads threads = new Threads(budget.threads())) {
      while (shortest > enough && budget.progress() < 1 && !mustStop.getAsBoolean()) {
        double gone = budget.progress();
        budget.plan(lanes * work);
        for (ListEvolution island :
            threads.map(islands, it -> it.run(gone, enough, new WorkCounter(mustStop), work))) {
          if (island.best().makespan() < shortest) {
            shortest = island.best().makespan();
            listener.accept(island.starts(island.best()));
          }
        }
      }
    }
  }
}
