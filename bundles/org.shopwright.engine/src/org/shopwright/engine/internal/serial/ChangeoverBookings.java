package org.shopwright.engine.internal.serial;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.result.StaffedChangeover;

/**
 * The changeovers that need resources. A step on a machine that has such goes behind all others
 * there, since a step in a gap would change a changeover that is booked already.
 */
final class ChangeoverBookings {
  /** The setters are chosen among this many possibilities at most. */
  private static final int MOST_MODES = 32;

  private record BookedChangeover(Mode mode, long start, long end) {}

  private final SerialShop shop;
  private final ResourceBookings resources;
  private final WorkTrace trace;
  private final boolean[] staffed;
  private final Map<Choice, List<Mode>> modes = new HashMap<>();
  private final Map<Integer, BookedChangeover> booked = new HashMap<>();

  ChangeoverBookings(SerialShop shop, ResourceBookings resources, WorkCounter counter) {
    this.shop = shop;
    this.resources = resources;
    trace = new WorkTrace(shop, counter);
    staffed = new boolean[shop.calendars.length];
    shop.problem
        .machines()
        .forEach(it -> staffed[it.index()] = !it.changeovers().allDemands().isEmpty());
  }

  boolean areNeededOn(int machine) {
    return staffed[machine];
  }

  void clear() {
    booked.clear();
  }

  /**
   * Returns when a step's changeover can end, and books it if asked to.
   *
   * @param previous the machine's last step, or -1
   * @param free when that ends
   */
  long place(int op, int machine, int previous, long free, long work, boolean book) {
    Machine it = shop.problem.machines().get(machine);
    if (work == 0) {
      return free;
    }
    String from =
        previous < 0 ? it.setup().orElseThrow().family() : shop.operations[previous].family();
    List<Demand> demands = it.changeovers().demands(from, shop.operations[op].family());
    if (demands.isEmpty()) {
      return free;
    }
    long ready = Math.max(free, shop.problem.now());
    BookedChangeover best = earliest(new Choice(machine, work, demands), ready);
    if (shop.pin(op) != null && ready > free && (best == null || best.end > shop.release[op])) {
      best = earliest(new Choice(machine, work, demands), free);
    }
    if (best != null && book) {
      booked.put(op, best);
      take(best, 1);
    }
    return best == null ? SerialShop.FAR : best.end;
  }

  void unbook(int op) {
    BookedChangeover changeover = booked.isEmpty() ? null : booked.remove(op);
    if (changeover != null) {
      take(changeover, -1);
    }
  }

  /** Returns them in the public form. */
  Map<Integer, StaffedChangeover> booked() {
    Map<Integer, StaffedChangeover> all = new HashMap<>();
    booked.forEach(
        (op, it) -> all.put(op, new StaffedChangeover(it.start, it.end, it.mode.units())));
    return all;
  }

  private @Nullable BookedChangeover earliest(Choice work, long ready) {
    BookedChangeover best = null;
    for (Mode mode :
        modes.computeIfAbsent(
            work,
            any -> PossibleModes.of(shop, trace, new Mode[] {new Mode(work)}, false, MOST_MODES))) {
      long time = ready;
      while (time != ResourceProfile.ROOM && trace.run(mode, false, time)) {
        time = resources.busyUntil(trace, mode);
      }
      if (time == ResourceProfile.ROOM && (best == null || trace.end < best.end)) {
        best = new BookedChangeover(mode, trace.start, trace.end);
      }
    }
    return best;
  }

  private void take(BookedChangeover changeover, int sign) {
    trace.run(changeover.mode, false, changeover.start);
    resources.take(trace, changeover.mode, sign);
  }
}
