package org.shopwright.engine.internal.reinsertion;

import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.problem.Option;

/**
 * Finds the gaps, one for each step, through which a job goes back at the least cost: its own
 * lateness, what it pushes, and the steps that it changes. It is a dynamic programme over the
 * steps.
 */
final class CheapestRoute {
  /** A step does not go before one that would then wait for more than so many mean steps. */
  private static final double REACH = 2;

  /** For the work counter: the gaps that it has looked at, and those that it has timed. */
  long gaps;

  long trials;

  private final OpenPart part;
  private final LoosePlan plan;
  private final HeldShop held;
  private final CompiledProblem shop;
  private final DelayForecast forecast;
  private final long reach;
  private StopFront reached = new StopFront();
  private StopFront next = new StopFront();
  private double changePrice;

  /** No route may cost more, its job's own lateness included. */
  private double most;

  private double leastTardiness;

  /** The job must be back before this place of the order, where a step waits for it. */
  private int lastPlace;

  CheapestRoute(OpenPart part, DelayForecast forecast) {
    this.part = part;
    this.forecast = forecast;
    plan = part.plan;
    held = plan.held;
    shop = plan.shop;
    reach = (long) (REACH * held.meanStep);
  }

  /**
   * Returns the last stop of the cheapest route, or null if all cost more than a limit.
   *
   * @param urgency the factor with which the job's own lateness counts
   */
  @Nullable RouteStop find(Stretch steps, double perChange, double urgency, double limit) {
    int[] lateness = forecast.lateness();
    leastTardiness = forecast.tardiness(lateness);
    if (leastTardiness > limit) {
      return null;
    }
    changePrice = perChange;
    most = limit + perChange * (steps.length() + 2);
    long ready = shop.jobReady(steps.first(), plan.end);
    lastPlace = lastPlace(steps.last());
    int firstPlace = firstPlace(steps.first(), ready);
    forecast.refreshFrom(firstPlace);
    reached.clear();
    reached.add(new RouteStop(ready, firstPlace, leastTardiness, lateness));
    for (int op = steps.first(); op <= steps.last() && reached.count() > 0; op++) {
      long wait = op == steps.first() ? 0 : shop.waitAfter[op - 1];
      next.clear();
      for (Option way : shop.options[op]) {
        tryGaps(op, way, wait, steps.last() == held.last[op]);
      }
      advance();
    }
    return cheapest(steps.last(), urgency);
  }

  private int firstPlace(int op, long ready) {
    int low = Math.max(part.from, plan.rank[shop.routes.previous[op]] + 1);
    for (int awaited : shop.routes.awaited[op]) {
      low = Math.max(low, plan.rank[awaited] + 1);
    }
    for (int high = lastPlace; low < high; ) {
      int middle = (low + high) >>> 1;
      if (plan.end[plan.order[middle]] < ready - reach) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int lastPlace(int op) {
    int place = part.filled;
    for (int step = op; step < shop.size; step = shop.routes.next[step]) {
      place = plan.rank[step] == LoosePlan.OUT ? place : Math.min(place, plan.rank[step]);
    }
    for (int follower : shop.routes.awaiting[held.last[op]]) {
      place = Math.min(place, plan.rank[follower]);
    }
    return place;
  }

  private void tryGaps(int op, Option way, long wait, boolean endsJob) {
    int machine = way.machine();
    int last = held.last[op];
    int earliest = 0;
    for (int behind = part.heads[machine]; plan.rank[behind] < lastPlace; ) {
      int following = plan.after[behind];
      boolean isLast = following >= shop.size || plan.rank[following] >= lastPlace;
      int limit = isLast ? lastPlace : plan.rank[following];
      gaps++;
      if (limit >= reached.get(0).place) {
        long free = plan.end[behind];
        if (endsJob
            && leastTardiness + shop.tardinessCost(last, free + way.duration() + held.rest[op])
                > most) {
          return;
        }
        // Of the routes that have the job ready before the machine, the last is the cheapest.
        while (earliest + 1 < reached.count()
            && reached.get(earliest + 1).end + wait <= free
            && reached.get(earliest + 1).place <= limit) {
          earliest++;
        }
        tryGap(op, way, wait, behind, limit, earliest);
      }
      if (isLast) {
        return;
      }
      behind = following;
    }
  }

  private void tryGap(int op, Option way, long wait, int behind, int limit, int earliest) {
    int following = plan.after[behind];
    long free = plan.end[behind];
    double changes = changePrice * plan.addedChanges(op, way.machine(), behind, following);
    for (int i = earliest; i < reached.count(); i++) {
      RouteStop from = reached.get(i);
      if (limit < lastPlace && from.end > plan.end[following] + reach) {
        return;
      }
      long ready = Math.max(shop.release[op], from.end + wait);
      double toBeat = Math.min(most, next.costBy(Math.max(ready, free) + way.duration()));
      if (from.place > limit || from.cost() + changes >= toBeat) {
        continue;
      }
      trials++;
      long end = shop.endOn(op, way.machine(), way.duration(), ready, behind, free);
      long pushedEnd = following < shop.size ? plan.endBehind(following, 0, op, end) : 0;
      boolean pushes =
          following < shop.size
              && (pushedEnd > plan.end[following] || plan.rank[following] >= part.to);
      double push = pushes ? forecast.costOfPush(from.lateness, following, pushedEnd) : 0;
      if (from.cost() + changes + push < Math.min(toBeat, next.costBy(end))) {
        int place = Math.max(from.place, plan.rank[behind] + 1);
        RouteStop stop =
            new RouteStop(
                from, way, behind, place, end, from.changes + changes, from.tardiness + push);
        stop.pushed = following;
        stop.pushedEnd = pushedEnd;
        next.add(stop);
      }
    }
  }

  private void advance() {
    StopFront spare = reached;
    reached = next;
    next = spare;
    for (int i = 0; i < reached.count(); i++) {
      RouteStop stop = reached.get(i);
      if (stop.tardiness > stop.previous().tardiness) {
        stop.lateness = stop.lateness.clone();
        forecast.push(stop.lateness, stop.pushed, stop.pushedEnd);
      }
    }
  }

  private @Nullable RouteStop cheapest(int op, double urgency) {
    RouteStop best = null;
    double least = Double.MAX_VALUE;
    int step = shop.routes.next[op];
    for (int i = 0; i < reached.count(); i++) {
      RouteStop stop = reached.get(i);
      double cost = stop.cost() + urgency * shop.tardinessCost(op, stop.end);
      if (step < shop.size) {
        cost += costOfWaiting(stop, step, stop.end + shop.waitAfter[op]);
      }
      for (int follower : shop.routes.awaiting[op]) {
        cost += costOfWaiting(stop, follower, stop.end);
      }
      if (cost < least) {
        least = cost;
        best = stop;
      }
    }
    return best;
  }

  private double costOfWaiting(RouteStop stop, int op, long ready) {
    return forecast.costOfPush(stop.lateness, op, plan.endBehind(op, ready, shop.none, 0));
  }
}
