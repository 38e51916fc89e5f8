package org.shopwright.engine.internal.reinsertion;

import org.shopwright.engine.internal.baseline.ChangePrice;
import org.shopwright.engine.internal.support.SplitMix64;

/**
 * Where one of the rival searches has come to. It asks a price of its own for a change: a high one
 * at first, so that the changes that gain most come first, and then the lowest that keeps them few.
 */
final class Walk {
  /** At first a change must make good this share of the damage. */
  private static final double FIRST_PRICE = 0.005;

  /** The price can change by the factor e within one part in so many of the race. */
  private static final double PRICE_PACE = 30;

  /** The temperatures, in units of the price. */
  private static final double HOTTEST = 5;

  private static final double COLDEST = 0.8;

  /**
   * A pin counts as a due date of rising weight, so that the rest can make room for an urgent job
   * before that has to give way to a pin. The weight begins as that of a mean job, and grows by up
   * to this factor. It grows faster while a pin is missed.
   */
  private static final double PIN_GROWTH = 100;

  private static final double MISSED_PIN_PACE = 15;

  final LoosePlan plan;

  /** The cheapest plan that it has passed, at the true price. */
  final LoosePlan best;

  final SplitMix64 random;
  ChangePrice price;
  double temperature;
  double pinWeight;

  private final ChangePrice truePrice;

  /** The shares of the race: what is gone, and where this leg begins and ends. */
  private double gone;

  private double legFrom;
  private double legTo;

  Walk(LoosePlan start, ChangePrice truePrice, long seed) {
    this.truePrice = truePrice;
    plan = start.copy();
    best = start.copy();
    random = new SplitMix64(seed);
    pinWeight = start.held.meanWeight;
    double damage = start.tardiness - truePrice.accepted();
    price = truePrice.asking(Math.max(truePrice.perChange(), FIRST_PRICE * damage));
  }

  /** Returns a walk that has come as far, and goes on from a plan. */
  Walk fork(LoosePlan from, long seed) {
    Walk twin = new Walk(from, truePrice, seed);
    twin.price = price;
    twin.pinWeight = pinWeight;
    twin.gone = gone;
    return twin;
  }

  /** Sets the shares of the race between which its next leg lies. */
  void setOut(double from, double to) {
    legFrom = from;
    legTo = to;
  }

  /** Moves on to a share of the leg. */
  void pass(double share) {
    double now = Math.max(gone, legFrom + share * (legTo - legFrom));
    double asked = price.perChange();
    boolean tooCheap =
        plan.changes > truePrice.many() && asked < truePrice.perChange() + truePrice.perExtra();
    asked *= StrictMath.exp((tooCheap ? PRICE_PACE : -PRICE_PACE) * (now - gone));
    price = price.asking(Math.max(truePrice.perChange(), asked));
    temperature = price.perChange() * HOTTEST * StrictMath.pow(COLDEST / HOTTEST, now);
    pinWeight =
        Math.max(
            plan.held.meanWeight * StrictMath.pow(PIN_GROWTH, now),
            pinWeight
                * StrictMath.exp((plan.missed > 0 ? 1 : -1) * MISSED_PIN_PACE * (now - gone)));
    gone = now;
  }

  /** Returns by how much the tardiness may rise in a plan with so many changes. */
  double allowedRise(double allowance, int changes) {
    return price.allowedRise(
        plan.tardiness, allowance + price.perChange() * (plan.changes - changes));
  }

  void moveTo(LoosePlan next) {
    plan.become(next);
    if (next.charge(truePrice) < best.charge(truePrice)) {
      best.become(next);
    }
  }

  /** Returns what its present plan comes to at one price for every change, and one for the pins. */
  double charge(double perChange, double perMissed) {
    return truePrice.charged(plan.tardiness, 0)
        + perChange * plan.changes
        + perMissed * plan.missed;
  }
}
