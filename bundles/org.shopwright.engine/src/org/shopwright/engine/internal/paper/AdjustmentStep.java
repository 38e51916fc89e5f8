package org.shopwright.engine.internal.paper;

import java.util.function.BooleanSupplier;
import org.shopwright.engine.internal.timing.CompiledProblem;

/**
 * Step 5: closes idle gaps. Its case 1, starting an operation earlier in its own place, needs no
 * code, since the lists always start everything as early as it can.
 *
 * <p>The sweeps end, because each move starts one operation earlier and changes no start before
 * that.
 */
final class AdjustmentStep {
  private final CompiledProblem shop;
  private final MachineLists lists;
  private final BooleanSupplier stop;
  private long makespan;

  AdjustmentStep(CompiledProblem shop, MachineLists lists, BooleanSupplier stop) {
    this.shop = shop;
    this.lists = lists;
    this.stop = stop;
    makespan = lists.makespan();
  }

  void run() {
    boolean changed = true;
    while (changed && !stop.getAsBoolean()) {
      changed = false;
      lists.prepareSweep();
      for (int machine = 0; machine < shop.machineCount; machine++) {
        changed |= sweep(machine);
      }
    }
  }

  /** Walks the paper's pointer p3 down one list. */
  private boolean sweep(int machine) {
    boolean changed = false;
    int p3 = lists.after(shop.anchor(machine));
    while (p3 < shop.size && !stop.getAsBoolean()) {
      long f = lists.end(lists.before(p3));
      long d = lists.start(p3) - f;
      if (d > 0 && fillGapBefore(p3)) {
        changed = true;
        p3 = lists.before(p3);
      } else {
        p3 = lists.after(p3);
      }
    }
    return changed;
  }

  /** Case 2: moves the first later operation p4 that can start before p3 and does no harm. */
  private boolean fillGapBefore(int p3) {
    long start = lists.start(p3);
    for (int p4 = lists.after(p3); p4 < shop.size; p4 = lists.after(p4)) {
      if (lists.jobReady(p4) < start && lists.startInFrontOf(p4, p3) < start) {
        if (lists.tryMove(p4, p3, makespan)) {
          makespan = lists.makespan();
          return true;
        }
        if (stop.getAsBoolean()) {
          break;
        }
      }
    }
    return false;
  }
}
