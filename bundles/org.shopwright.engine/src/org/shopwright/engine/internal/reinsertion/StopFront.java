package org.shopwright.engine.internal.reinsertion;

import java.util.Arrays;

/** The stops of one step that no other beats in both end and cost, the earliest first. */
final class StopFront {
  private RouteStop[] stops = new RouteStop[16];
  private int count;

  int count() {
    return count;
  }

  RouteStop get(int index) {
    return stops[index];
  }

  void clear() {
    count = 0;
  }

  /** Returns the least cost of a stop that ends by an instant. */
  double costBy(long end) {
    int index = count;
    while (index > 0 && stops[index - 1].end > end) {
      index--;
    }
    return index == 0 ? Double.MAX_VALUE : stops[index - 1].cost();
  }

  /** Adds a stop that is cheaper than all that end no later, and drops those that it beats. */
  void add(RouteStop stop) {
    if (count == stops.length) {
      stops = Arrays.copyOf(stops, 2 * count);
    }
    int index = count;
    while (index > 0 && stops[index - 1].end >= stop.end) {
      index--;
    }
    int survivor = index;
    while (survivor < count && stops[survivor].cost() >= stop.cost()) {
      survivor++;
    }
    System.arraycopy(stops, survivor, stops, index + 1, count - survivor);
    count += index + 1 - survivor;
    stops[index] = stop;
  }
}
