package org.shopwright.engine.internal.serial;

import java.util.ArrayList;
import java.util.List;
import org.shopwright.engine.problem.Demand;

/** Lists the ways to serve a choice's demands with which the calendars ever let it run. */
final class PossibleModes {
  /** It stops after this many partial modes, as they can be exponentially many. */
  private static final int MOST_TRIES = 100_000;

  private final SerialShop shop;
  private final WorkTrace trace;
  private final boolean nonstop;
  private final int most;
  private final List<Mode> found = new ArrayList<>();
  private int triesLeft;

  private PossibleModes(SerialShop shop, WorkTrace trace, boolean nonstop, int most) {
    this.shop = shop;
    this.trace = trace;
    this.nonstop = nonstop;
    this.most = most;
  }

  /** Returns up to so many modes, for some that have no resources yet. */
  static List<Mode> of(SerialShop shop, WorkTrace trace, Mode[] bare, boolean nonstop, int most) {
    PossibleModes modes = new PossibleModes(shop, trace, nonstop, most);
    for (Mode mode : bare) {
      modes.triesLeft = MOST_TRIES;
      modes.extend(mode, 0, 0, 0);
    }
    return modes.found;
  }

  /** Goes on at a demand that has so many units so far, with the candidates from one on. */
  private void extend(Mode mode, int index, int served, int firstCandidate) {
    if (found.size() >= most || triesLeft-- <= 0 || !canRun(mode)) {
      return;
    }
    if (index == mode.choice.demands().size()) {
      found.add(mode);
      return;
    }
    Demand demand = mode.choice.demands().get(index);
    int missing = demand.count() - served;
    for (int i = firstCandidate; i < demand.candidates().size(); i++) {
      int resource = demand.candidates().get(i);
      for (int units = (int) Math.min(missing, shop.rosters[resource].total); units > 0; units--) {
        Mode more = mode.with(demand, resource, units);
        if (units == missing) {
          extend(more, index + 1, 0, 0);
        } else {
          extend(more, index, served + units, i + 1);
        }
      }
    }
  }

  private boolean canRun(Mode mode) {
    return trace.run(mode, nonstop, shop.regularFrom)
        || shop.hasOvertime && trace.run(mode, nonstop, shop.problem.now());
  }
}
