package org.shopwright.engine.internal.search;

import java.util.function.IntUnaryOperator;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.internal.timing.Timetable;

/**
 * A solution's order, cut into stretches of time that are improved side by side. Gains that lie far
 * apart mostly add up.
 */
public final class Regions {
  /** A cut strays by up to half this share of a region, so that no place stays at an edge. */
  private static final double JITTER = 0.6;

  private final int[] cuts;

  /**
   * Cuts an order of so many places.
   *
   * @param marks how many operations are to be shared out evenly
   * @param placeOfMark the place of each of them, rising
   */
  public Regions(
      int count, int places, int marks, IntUnaryOperator placeOfMark, SplitMix64 random) {
    cuts = new int[count + 1];
    for (int i = 1; i < count; i++) {
      double share = (i + JITTER * (random.fraction() - 0.5)) / count;
      cuts[i] = placeOfMark.applyAsInt((int) (share * marks));
    }
    cuts[count] = places;
  }

  /** Returns a region's first place. */
  public int from(int region) {
    return cuts[region];
  }

  /** Returns the place after its last. */
  public int to(int region) {
    return cuts[region + 1];
  }

  /** Loads each region from the solution that was made for it. */
  void merge(Solution[] parts, Timetable into) {
    int[] order = new int[into.shop.size];
    int[] machines = new int[into.shop.size];
    for (int region = 0; region < parts.length; region++) {
      for (int place = from(region); place < to(region); place++) {
        order[place] = parts[region].order[place];
        machines[order[place]] = parts[region].machine[order[place]];
      }
    }
    into.load(order, machines);
  }
}
