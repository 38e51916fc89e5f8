package org.shopwright.engine.internal.reinsertion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.baseline.ChangePrice;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.Threads;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.transform.Relaxation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/**
 * Lowers the weighted tardiness of a fitted baseline for few changes. Which jobs give way is
 * settled early in a walk and decides much, so several walks race, and the better ones take the
 * places of the worse.
 */
public final class ReinsertionSearch {
  /** The race has this many legs, after each of which the walks are ranked. */
  private static final int LEGS = 16;

  /** There is a pair of walks for so much work an operation, from one pair up to this many. */
  private static final double WORK_PER_PAIR = 250_000;

  private static final int MOST_PAIRS = 16;

  /** Before this share of a race, the last one's winner would drive out the walks too soon. */
  private static final double EARLIER_BEST_JOINS = 0.6;

  private final LoosePlan fitted;
  private final SplitMix64 random;
  private final BooleanSupplier cancelled;
  private final Consumer<Supplier<Schedule>> listener;
  private LoosePlan best;

  /**
   * Prepares to mend a valid schedule.
   *
   * @param listener told each new best, on the calling thread
   */
  public ReinsertionSearch(
      BaselineMatch match,
      Schedule start,
      long seed,
      BooleanSupplier cancelled,
      Consumer<Supplier<Schedule>> listener) {
    this.cancelled = cancelled;
    this.listener = listener;
    fitted = LoosePlan.of(new HeldShop(match, start), start);
    random = new SplitMix64(seed);
    best = fitted;
  }

  /** Tells whether machine sequences say all about a problem. */
  public static boolean suits(Problem problem) {
    return Relaxation.dropsNothing(problem);
  }

  /** Runs a race, and returns the cheapest schedule of all races so far at its price. */
  public Schedule race(ChangePrice price, Budget budget) {
    int pairs = (int) Math.max(1, Math.min(MOST_PAIRS, budget.work() / WORK_PER_PAIR / size()));
    List<Walk> walks = new ArrayList<>();
    while (walks.size() < 2 * pairs) {
      walks.add(new Walk(fitted, price, random.nextLong()));
    }
    LoosePlan earlier = best;
    BooleanSupplier mustStop = () -> budget.isPastDeadline() || cancelled.getAsBoolean();
    ThreadLocal<Reinserter> workers = ThreadLocal.withInitial(() -> new Reinserter(fitted));
    try (Threads threads = new Threads(budget.threads())) {
      for (double gone = budget.progress(); gone < 1 && !mustStop.getAsBoolean(); ) {
        if (earlier != fitted && gone > EARLIER_BEST_JOINS) {
          walks.set(walks.size() - 1, walks.get(0).fork(earlier, random.nextLong()));
          earlier = fitted;
        }
        long work = budget.work() / LEGS / walks.size() + 1;
        for (Walk walk : walks) {
          walk.setOut(gone, Math.min(1, gone + 1.0 / LEGS));
          budget.plan(work);
        }
        threads
            .map(walks, walk -> workers.get().advance(walk, new WorkCounter(mustStop), work))
            .forEach(plan -> offer(plan, price));
        gone = budget.progress();
        int staying = (int) Math.round(StrictMath.pow(pairs, Math.max(0, 1 - gone)));
        walks =
            survivors(walks, 2 * Math.max(staying, budget.isTimed() ? budget.threads() / 2 : 1));
      }
    }
    return best.schedule();
  }

  private int size() {
    return fitted.shop.size;
  }

  private void offer(LoosePlan plan, ChangePrice price) {
    if (plan.charge(price) < best.charge(price)) {
      best = plan.copy();
      listener.accept(best::schedule);
    }
  }

  /**
   * Returns so many walks: the best, with twins of the very best in the place of the last quarter.
   */
  private List<Walk> survivors(List<Walk> walks, int wanted) {
    double perChange =
        walks.stream().mapToDouble(it -> it.price.perChange()).average().orElseThrow();
    double perMissed = walks.stream().mapToDouble(it -> it.pinWeight).max().orElseThrow();
    List<Walk> ranked = new ArrayList<>(walks);
    ranked.sort(Comparator.comparingDouble(it -> it.charge(perChange, perMissed)));
    List<Walk> staying =
        new ArrayList<>(ranked.subList(0, Math.min(walks.size(), wanted - wanted / 4)));
    for (int twin = 0; staying.size() < wanted; twin++) {
      staying.add(staying.get(twin).fork(staying.get(twin).plan, random.nextLong()));
    }
    return staying;
  }
}
