package org.shopwright.engine.internal.units;

import java.util.ArrayList;
import java.util.List;
import org.shopwright.engine.internal.search.Regions;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.problem.Interval;

/**
 * Cuts a large shop's order into stretches of time that are annealed side by side, and merges them.
 */
final class UnitRegions {
  /** A region holds at least this many operations, or too few whole jobs could move. */
  static final int SMALLEST = 300;

  /** On each side of a cut, about this many steps of each machine stay as they are. */
  private static final double MARGIN = 1.5;

  private final UnitShop shop;
  private final UnitTimetable times;
  private final Blame blame;

  UnitRegions(UnitShop shop) {
    this.shop = shop;
    times = new UnitTimetable(shop);
    blame = new Blame(times);
  }

  /** Returns a solution with its order sorted by time, ready to be cut. */
  UnitSolution sorted(UnitSolution solution) {
    times.load(solution.order, solution.allocation);
    new StartOrder(times).sort(shop.leading.length, shop.size);
    return times.costs.solution();
  }

  /** Returns the places of each region of that solution. They have equally many critical steps. */
  List<Interval> cut(int most, Aim aim, SplitMix64 random) {
    int count = Math.min(most, shop.size / SMALLEST);
    blame.refresh(aim, shop.leading.length, shop.size, false, random);
    int marks = blame.criticalCount();
    Regions cuts =
        marks == 0
            ? new Regions(count, shop.size, shop.size, place -> place, random)
            : new Regions(count, shop.size, marks, blame::placeOfCritical, random);
    int widestMargin = Math.min((int) (MARGIN * shop.changeovers.length), marks / 10);
    List<Interval> regions = new ArrayList<>();
    for (int region = 0; region < count; region++) {
      int margin = Math.min((cuts.to(region) - cuts.from(region)) / 4, widestMargin);
      int first = Math.max(shop.leading.length, cuts.from(region) + (region > 0 ? margin : 0));
      regions.add(
          new Interval(
              first, Math.max(first, cuts.to(region) - (region < count - 1 ? margin : 0))));
    }
    return regions;
  }

  /**
   * Returns each region as its own solution has it; or one of those, if together they break a
   * limit.
   */
  UnitSolution merge(UnitSolution[] parts, List<Interval> regions, Aim aim, SplitMix64 random) {
    int[] order = parts[0].order.clone();
    Allocation[] allocation = parts[0].allocation.clone();
    for (int region = 1; region < regions.size(); region++) {
      for (int place = (int) regions.get(region).start();
          place < regions.get(region).end();
          place++) {
        order[place] = parts[region].order[place];
        allocation[order[place]] = parts[region].allocation[order[place]];
      }
    }
    times.load(order, allocation);
    UnitSolution whole = times.costs.solution();
    boolean holds =
        whole.costs[0] <= parts[0].costs[0]
            && aim.limits().entrySet().stream()
                .allMatch(it -> whole.value(it.getKey()) <= it.getValue());
    return holds ? whole : parts[random.below(regions.size())];
  }
}
