package org.shopwright.engine.internal.serial;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.shopwright.engine.internal.support.SplitMix64;

/**
 * Simulated annealing over activity lists, in rounds that each cool down from the best so far. The
 * highest-ranked cost in which two solutions differ decides between them.
 */
final class ListAnnealing {
  /** A round's first and last temperature, as shares of the usual rise of the deciding cost. */
  private static final double HOT = 0.5;

  private static final double COLD = 0.005;

  /** The weight of the latest rise in that running mean. */
  private static final double MEMORY = 0.05;

  private final SerialScheme scheme;
  private final ListMoves moves;
  private final SplitMix64 random;
  private final double[] usualRise;
  private final Function<ListSolution, double[]> ranking;
  private ListSolution best;

  ListAnnealing(
      SerialShop shop,
      SerialScheme scheme,
      ListSolution start,
      long seed,
      Function<ListSolution, double[]> ranking) {
    this.ranking = ranking;
    this.scheme = scheme;
    random = new SplitMix64(seed);
    moves = new ListMoves(shop, random);
    usualRise = new double[ranking.apply(start).length];
    best = start;
  }

  /**
   * Returns the best solution found.
   *
   * @param spent reads the work or the time used so far
   * @param budget the reading at which to end
   * @param fullRound how much of that a round needs to settle
   * @param done tells from the best solution whether to end now
   * @param listener is told the best solution again and again
   */
  ListSolution run(
      LongSupplier spent,
      long budget,
      double fullRound,
      Predicate<ListSolution> done,
      Consumer<ListSolution> listener) {
    for (long begin = spent.getAsLong(); begin < budget; begin = spent.getAsLong()) {
      double length = Math.min(fullRound, (double) budget - begin);
      // A round that is too short to settle would only lose by heating up, so it starts cooler.
      double warmth = length / fullRound;
      ListSolution current = best;
      double[] least = ranking.apply(best);
      double[] present = least;
      for (double gone = 0; gone < 1; gone = (spent.getAsLong() - begin) / length) {
        if (done.test(best)) {
          return best;
        }
        ListSolution tried = scheme.generate(moves.vary(current), current, random.coin());
        double[] costs = ranking.apply(tried);
        if (accepts(present, costs, warmth * HOT * StrictMath.pow(COLD / HOT, gone))) {
          current = tried;
          present = costs;
          if (Arrays.compare(costs, least) < 0) {
            best = tried;
            least = costs;
          }
        }
        listener.accept(best);
      }
    }
    return best;
  }

  private boolean accepts(double[] current, double[] tried, double temperature) {
    int rank = Arrays.mismatch(current, tried);
    if (rank < 0 || tried[rank] < current[rank]) {
      return true;
    }
    double rise = tried[rank] - current[rank];
    usualRise[rank] += usualRise[rank] == 0 ? rise : MEMORY * (rise - usualRise[rank]);
    return rise < -temperature * usualRise[rank] * StrictMath.log(1 - random.fraction());
  }
}
