package org.shopwright.engine.internal.serial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.baseline.FittingKeys;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.RankedSolution;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/** The way into the general path. It works on the calling thread. */
public final class SerialSearch {
  /** A round of annealing settles in about this many moves for each pair of operations. */
  private static final int MOVES_PER_PAIR = 20;

  /** A shop with fewer operations gets the moves of one with this many, for its modes. */
  private static final int SMALLEST_SIZE = 5;

  /** The usual work of placing one operation in a move. */
  private static final int PLACING_WORK = 1_000;

  /** Without a time limit, a small shop gets this many rounds instead of a second's work. */
  private static final int FIXED_ROUNDS = 4;

  /** A baseline's new jobs are tried just in time, with these multiples of their work. */
  private static final double[] LEAD_FACTORS = {1, 3, 100};

  private final SerialShop shop;
  private final WorkCounter counter;
  private final SerialScheme scheme;
  private final StartLists lists;
  private final long seed;
  private Function<ListSolution, double[]> ranking =
      it -> Arrays.stream(it.costs).asDoubleStream().toArray();

  /** Prepares for a problem that has no circle and no impossible step. */
  public SerialSearch(Problem problem, long seed, BooleanSupplier mustStop) {
    this.seed = seed;
    shop = new SerialShop(problem);
    counter = new WorkCounter(mustStop);
    scheme = new SerialScheme(shop, counter);
    lists = new StartLists(shop);
  }

  /** Places the steps in the order in which a schedule of the relaxed problem starts them. */
  public ListSolution inOrderOf(Schedule relaxed) {
    return scheme.generate(lists.inOrderOf(relaxed));
  }

  /** Places the steps in the order of these starts. */
  public ListSolution inOrderOf(long[] starts) {
    return scheme.generate(lists.inOrderOf(starts));
  }

  /** Places the steps in the order and the modes of a schedule that the checker could approve. */
  public ListSolution like(Schedule schedule) {
    return better(
        scheme.generate(lists.like(schedule, false)), scheme.generate(lists.like(schedule, true)));
  }

  /**
   * Returns a baseline with the new work put in, and from now on holds to that baseline.
   *
   * @param firmness what changes cost: 1 as a rule, and 0 for nothing
   * @param others valid schedules that compete with it
   */
  public ListSolution holdingTo(BaselineMatch match, double firmness, List<Schedule> others) {
    List<ListSolution> starts = new ArrayList<>();
    for (double lead : match.newShare() == 0 ? new double[] {0} : LEAD_FACTORS) {
      long[] keys = FittingKeys.of(match, op -> FittingKeys.justInTime(shop.problem, op, lead));
      starts.add(scheme.generate(lists.like(match, keys, true)));
      starts.add(scheme.generate(lists.like(match, keys, false)));
    }
    others.forEach(schedule -> starts.add(like(schedule)));
    ranking = new ListHolding(shop, match, firmness, starts.get(0))::costs;
    return Collections.min(starts, Comparator.comparing(ranking, Arrays::compare));
  }

  /** Returns the best of a solution and those of the priority rules. */
  public ListSolution orByRules(ListSolution start) {
    ListSolution best = inAllowedTurns(start);
    List<ActivityList> rules = new ArrayList<>(List.of(lists.byDueDate(), lists.byWorkPerWeight()));
    if (shop.hasChangeovers && shop.problem.goals().contains(Goal.CHANGEOVERS)) {
      rules.add(Campaigns.of(shop, counter));
    }
    for (ActivityList list : rules) {
      best = counter.isStopped() ? best : better(best, inAllowedTurns(scheme.generate(list)));
    }
    return best;
  }

  /**
   * Returns a solution that misses a rule with the families in turns that are allowed, if that is
   * better.
   */
  public ListSolution inAllowedTurns(ListSolution known) {
    return known.isFeasible()
            || shop.problem.machines().stream()
                .allMatch(it -> it.changeovers().forbidden().isEmpty())
        ? known
        : better(known, scheme.generate(AllowedTurns.of(shop, known)));
  }

  /** Returns the second solution if it is strictly better, and otherwise the first. */
  public static ListSolution better(ListSolution onTie, ListSolution other) {
    return other.beats(onTie) ? other : onTie;
  }

  /**
   * Returns the best solution found, which is never worse than the start.
   *
   * @param enough the search ends when it is feasible and no goal is above its value here
   * @param share how much of the usual fixed work to do
   * @param nanos the time to use; without it, a fixed amount of work gives a repeatable result
   * @param listener is told the best solution again and again
   */
  public ListSolution improve(
      ListSolution start,
      Map<Goal, Long> enough,
      double share,
      OptionalLong nanos,
      Consumer<ListSolution> listener) {
    double size = Math.max(SMALLEST_SIZE, shop.size);
    double fullRound = MOVES_PER_PAIR * size * size * size * PLACING_WORK;
    Predicate<ListSolution> done = best -> meets(best, enough) || counter.isStopped();
    ListAnnealing annealing = new ListAnnealing(shop, scheme, start, seed, ranking);
    if (nanos.isPresent()) {
      long begin = System.nanoTime();
      return annealing.run(
          () -> System.nanoTime() - begin, nanos.getAsLong(), fullRound, done, listener);
    }
    long work = (long) (share * Math.min(WorkCounter.PER_SECOND, FIXED_ROUNDS * fullRound));
    return annealing.run(counter::spent, counter.spent() + work, fullRound, done, listener);
  }

  /** Tells whether a solution is feasible, with no goal above its value here. */
  public boolean meets(RankedSolution solution, Map<Goal, Long> enough) {
    List<Goal> goals = shop.problem.goals();
    boolean meets = solution.isFeasible();
    for (int rank = 0; meets && rank < goals.size(); rank++) {
      meets = solution.costs()[1 + rank] <= enough.getOrDefault(goals.get(rank), Long.MAX_VALUE);
    }
    return meets;
  }
}
