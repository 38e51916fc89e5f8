package org.shopwright.engine.internal.serial;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Pin;

/** Chooses a step's machine and resources. */
final class ModePicker {
  private final SerialShop shop;
  private final Bookings bookings;
  private final WorkTrace trace;

  ModePicker(SerialShop shop, Bookings bookings) {
    this.shop = shop;
    this.bookings = bookings;
    trace = bookings.trace;
  }

  /**
   * Returns the mode that ends first, or starts first if the step is pinned. It is greedy: each
   * unit goes to the candidate that does best with the units taken before it.
   */
  @Nullable Mode earliest(int op, long ready, long leastEnd) {
    Mode best = null;
    long bestRank = Long.MAX_VALUE;
    for (Mode bare : shop.bareModes[op]) {
      Mode mode = bookings.fit(op, bare, ready, leastEnd) ? bare : null;
      for (Demand demand : bare.choice.demands()) {
        int units = demand.candidates().size() == 1 ? demand.count() : 1;
        for (int served = 0; served < demand.count() && mode != null; served += units) {
          mode =
              2 * rank(op) < bestRank ? withBest(op, mode, demand, units, ready, leastEnd) : null;
        }
      }
      if (mode != null && 2 * rank(op) + endMiss(op) < bestRank) {
        bestRank = 2 * rank(op) + endMiss(op);
        best = mode;
      }
    }
    if (best != null) {
      return best;
    }
    // Greed can give a demand the only person who could have served the next.
    List<Mode> any = possible(op, 1);
    return any.isEmpty() ? null : any.get(0);
  }

  /** Returns up to so many modes with which the calendars ever let a step run. */
  List<Mode> possible(int op, int most) {
    return PossibleModes.of(shop, trace, shop.bareModes[op], shop.operations[op].nonstop(), most);
  }

  /** Adds the best candidate to the mode in the trace, and leaves the new mode there. */
  private @Nullable Mode withBest(
      int op, Mode mode, Demand demand, int units, long ready, long leastEnd) {
    long ideal = rank(op);
    // More resources never allow an earlier start, unless their pauses help the step to end late,
    // or they are those of a load.
    long from =
        leastEnd > ready || shop.hasLoads || op > 0 && shop.operations[op - 1].overlapsNext()
            ? ready
            : trace.start;
    Mode best = null;
    long bestRank = Long.MAX_VALUE;

    long bestStart = from;
    for (int resource : demand.candidates()) {
      Mode tried = mode.with(demand, resource, units);
      if (bookings.fit(op, tried, from, leastEnd) && rank(op) < bestRank) {
        if (rank(op) <= ideal) {
          return tried;
        }
        best = tried;
        bestRank = rank(op);
        bestStart = trace.start;
      }
    }
    return best != null && bookings.fit(op, best, bestStart, leastEnd) ? best : null;
  }

  private long rank(int op) {
    return (shop.pin(op) == null ? trace.end : trace.start)
        + (bookings.clashes ? SerialShop.FAR : 0);
  }

  /** Breaks a tie in favour of the end that the plan states. */
  private int endMiss(int op) {
    Pin pin = shop.pin(op);
    return pin != null && pin.end().orElse(trace.end) != trace.end ? 1 : 0;
  }
}
