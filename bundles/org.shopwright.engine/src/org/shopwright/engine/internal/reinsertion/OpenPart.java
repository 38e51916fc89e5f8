package org.shopwright.engine.internal.reinsertion;

import java.util.List;

/**
 * The places of a plan's order in which steps move. Those that are out leave a hole at its end, and
 * the times after it are stale until {@link #retimeRest}.
 */
final class OpenPart {
  final LoosePlan plan;

  /** The node of each machine from which on steps may be put in. */
  final int[] heads;

  int from;
  int to;

  /** Where the hole begins. */
  int filled;

  /** How many places before the hole still have the tails that were last computed for them. */
  int untouched;

  /** For the work counter: the steps that have been timed. */
  long timed;

  private final HeldShop held;
  private int staleFrom;
  private int untouchedByMove;

  OpenPart(LoosePlan plan) {
    this.plan = plan;
    held = plan.held;
    heads = new int[held.shield.length];
  }

  void open(int first, int length) {
    from = first;
    to = first + length;
    filled = to;
    untouched = 0;
    for (int machine = 0; machine < heads.length; machine++) {
      int node = held.shield[machine];
      while (plan.after[node] < held.size && plan.rank[plan.after[node]] < from) {
        node = plan.after[node];
      }
      heads[machine] = node;
    }
  }

  /** Tells whether a node is a step that may be taken out. */
  boolean canTake(int node) {
    return node < held.size
        && plan.rank[node] >= from
        && plan.rank[node] < to
        && held.movable[node]
        && plan.rank[node] > plan.rank[heads[plan.machine[node]]];
  }

  /** Returns a step with all of its job that can be taken out with it. */
  Stretch around(int op) {
    int first = op;
    int last = op;
    while (canTake(plan.shop.routes.previous[first])) {
      first--;
    }
    while (canTake(plan.shop.routes.next[last])) {
      last++;
    }
    return new Stretch(first, last);
  }

  /** Begins a move. */
  void takeOut(List<Stretch> stretches) {
    staleFrom = filled;
    untouchedByMove = filled;
    for (Stretch stretch : stretches) {
      touch(plan.rank[stretch.last()] + 1);
      staleFrom = Math.min(staleFrom, plan.rank[stretch.first()]);
      for (int op = stretch.first(); op <= stretch.last(); op++) {
        plan.unlink(op);
      }
    }
    int kept = staleFrom;
    for (int place = staleFrom; place < filled; place++) {
      plan.order[kept] = plan.order[place];
      kept += plan.rank[plan.order[place]] == LoosePlan.OUT ? 0 : 1;
    }
    filled = kept;
  }

  /** Puts steps back at the stops of a route, of which this is the last. */
  void putBack(Stretch stretch, RouteStop lastStop) {
    touch(lastStop.place);
    staleFrom = filled;
    RouteStop stop = lastStop;
    for (int op = stretch.last(); op >= stretch.first(); op--, stop = stop.previous()) {
      int ahead = op - stretch.first();
      System.arraycopy(
          plan.order, stop.place, plan.order, stop.place + ahead + 1, staleFrom - stop.place);
      plan.order[stop.place + ahead] = op;
      plan.link(op, stop.way.machine(), stop.way.duration(), stop.behind);
      staleFrom = stop.place;
    }
    filled += stretch.length();
  }

  /** Brings the ranks and times up to date, after steps have been taken out or put back. */
  void retime() {
    plan.retime(staleFrom, filled);
    timed += filled - staleFrom;
  }

  /** Times what comes after the part, once all steps are back, and sums up the costs. */
  void retimeRest() {
    plan.retime(to, held.size);
    plan.total();
    timed += held.size - to;
  }

  /** Ends a move by keeping it. */
  void keep() {
    plan.sort(from, to);
    untouched = 0;
  }

  /** Ends a move by taking it back. */
  void restore(LoosePlan earlier) {
    plan.become(earlier);
    filled = to;
    untouched = Math.min(untouched, untouchedByMove);
  }

  private void touch(int beyond) {
    untouchedByMove = Math.min(untouchedByMove, filled - beyond);
    untouched = Math.min(untouched, filled - beyond);
  }
}
