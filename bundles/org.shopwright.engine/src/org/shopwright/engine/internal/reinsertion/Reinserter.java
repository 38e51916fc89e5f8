package org.shopwright.engine.internal.reinsertion;

import java.util.Arrays;
import java.util.List;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.WorkCounter;

/**
 * One thread's annealing. Each move takes a few jobs out of a part of the plan and puts them back.
 */
final class Reinserter {
  /** Opening a part takes about as long as two moves. */
  private static final int MOVES_PER_PART = 20;

  /** Moves are quick in a small part, but only in a large one can a job go far. */
  private static final double SMALLEST_PART = 200;

  private static final double LARGEST_PART = 3000;

  /** A route is chosen with prices that are off by up to e to these powers, for variety. */
  private static final double PRICE_NOISE = 1;

  private static final double URGENCY_NOISE = 0.5;

  // Measured work, in the units of a work counter.
  private static final int WORK_PER_MOVE = 1000;
  private static final int WORK_PER_SWEEP = 25;
  private static final int WORK_PER_GAP = 10;
  private static final int WORK_PER_SURVEYED = 8;

  private final LoosePlan plan;
  private final OpenPart part;
  private final DelayForecast forecast;
  private final CheapestRoute routes;
  private final JobChoice choice;
  private final int size;

  /** What the forecast says of the walk's plan. */
  private double forecastTardiness;

  Reinserter(LoosePlan start) {
    plan = start.copy();
    part = new OpenPart(plan);
    forecast = new DelayForecast(part);
    routes = new CheapestRoute(part, forecast);
    choice = new JobChoice(part);
    size = plan.shop.size;
  }

  /** Takes a walk further for so much work, and returns the best plan that it has passed. */
  LoosePlan advance(Walk walk, WorkCounter counter, long work) {
    plan.become(walk.plan);
    for (int move = 0; counter.isBelow(work); move++) {
      if (move % MOVES_PER_PART == 0) {
        walk.pass((double) counter.spent() / work);
        openAnyPart(walk);
        counter.spend(3L * WORK_PER_SURVEYED * size);
      }
      if (tryMove(walk)) {
        part.keep();
        walk.moveTo(plan);
        choice.survey(part.from, part.to);
        counter.spend((long) WORK_PER_SURVEYED * (size - part.from));
      } else {
        part.restore(walk.plan);
      }
      counter.spend(WORK_PER_MOVE + size + collectWork());
    }
    return walk.best;
  }

  private long collectWork() {
    long perTiming = plan.held.workPerTiming;
    long work =
        perTiming * (part.timed + 6 * routes.trials)
            + WORK_PER_SWEEP * forecast.sweeps
            + WORK_PER_GAP * routes.gaps;
    part.timed = 0;
    routes.trials = 0;
    routes.gaps = 0;
    forecast.sweeps = 0;
    return work;
  }

  private void openAnyPart(Walk walk) {
    SplitMix64 random = walk.random;
    plan.sort(0, size);
    walk.plan.become(plan);
    choice.survey(0, size);
    double drawn = SMALLEST_PART * StrictMath.pow(LARGEST_PART / SMALLEST_PART, random.fraction());
    int length = (int) Math.min(size, drawn);
    int from = plan.rank[choice.anyStep(random)] - random.below(length);
    part.open(Math.max(0, Math.min(size - length, from)), length);
    forecast.reset(walk.pinWeight, random);
    choice.survey(part.from, part.to);
    forecastTardiness = forecast.tardiness(forecast.lateness());
  }

  /** Makes a move, and tells whether it is to be kept. */
  private boolean tryMove(Walk walk) {
    double allowance = walk.temperature * walk.random.exponential();
    if (!reinsert(choice.choose(walk.random), walk, allowance)
        || Arrays.equals(plan.before, walk.plan.before)) {
      return false;
    }
    part.retime();
    double next = forecast.tardiness(forecast.lateness());
    // The forecast only spares hopeless moves the rest of the timing; the true times decide.
    if (next - forecastTardiness > walk.allowedRise(allowance + walk.temperature, plan.changes)) {
      return false;
    }
    part.retimeRest();
    double left = allowance - walk.pinWeight * (plan.missed - walk.plan.missed);
    boolean kept = plan.tardiness - walk.plan.tardiness <= walk.allowedRise(left, plan.changes);
    forecastTardiness = kept ? next : forecastTardiness;
    return kept;
  }

  /** Takes the steps out and puts them back, job by job; false if that is sure to cost too much. */
  private boolean reinsert(List<Stretch> taken, Walk walk, double allowance) {
    part.takeOut(taken);
    double perChange = walk.price.inValue(walk.plan.tardiness) * noise(PRICE_NOISE, walk.random);
    // Each step that comes back may undo a change, and so may the step behind it.
    int undone = 0;
    for (Stretch steps : taken) {
      undone += steps.length() + 1;
    }
    for (Stretch steps : taken) {
      part.retime();
      double limit = forecastTardiness + walk.allowedRise(allowance, plan.changes - undone);
      RouteStop route = routes.find(steps, perChange, noise(URGENCY_NOISE, walk.random), limit);
      if (route == null) {
        return false;
      }
      part.putBack(steps, route);
      undone -= steps.length() + 1;
    }
    return true;
  }

  private static double noise(double width, SplitMix64 random) {
    return StrictMath.exp(width * (2 * random.fraction() - 1));
  }
}
