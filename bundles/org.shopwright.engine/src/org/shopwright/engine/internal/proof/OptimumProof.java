package org.shopwright.engine.internal.proof;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.shopwright.engine.internal.proof.model.ProofSchedule;
import org.shopwright.engine.internal.proof.model.ProofShop;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Schedule;

/**
 * Improves a schedule goal after goal, in order of rank, until each is proved to be at its least.
 */
public final class OptimumProof {
  private static final int JUDGING_WORK = 10_000;

  /** The work for a lower-ranked goal's own bound, which only tells what the ranking costs. */
  private static final long OWN_BOUND_WORK = 10_000_000;

  /**
   * The share of the work that goes to the first goal's bound if it has not been proved by then.
   */
  private static final double PROBING_SHARE = 0.15;

  private final ProofShop shop;
  private final WorkCounter counter;
  private final Consumer<Schedule> listener;
  private final Map<Goal, Long> bounds = new EnumMap<>(Goal.class);
  private Schedule best;

  /**
   * Starts from a valid schedule of a whole shop.
   *
   * @param known values that no schedule can beat
   * @param listener is told each better schedule, once the checker has approved it
   */
  public OptimumProof(
      ProofShop shop,
      Schedule start,
      Map<Goal, Long> known,
      WorkCounter counter,
      Consumer<Schedule> listener) {
    this.shop = shop;
    this.counter = counter;
    this.listener = listener;
    best = start;
    bounds.putAll(known);
  }

  /** Tells whether it has proved {@link #best} optimal before the counter shows this much work. */
  public boolean run(long untilWork) {
    Map<Goal, Long> ceilings = new EnumMap<>(Goal.class);
    List<Goal> ranked = shop.problem().goals().stream().filter(shop::varies).toList();
    List<Goal> conditional = new ArrayList<>();
    for (Goal goal : ranked) {
      long least;
      if (ceilings.isEmpty()) {
        least = least(goal, ceilings, (long) ((1 - PROBING_SHARE) * untilWork));
        least = probed(goal, least, untilWork);
        bounds.put(goal, least);
      } else {
        least = least(goal, ceilings, untilWork);
        conditional.add(goal);
      }
      if (least < best.value(goal)) {
        return false;
      }
      ceilings.put(goal, least);
    }
    for (Goal goal : conditional) {
      bounds.put(goal, ownBound(goal, Math.min(untilWork, counter.spent() + OWN_BOUND_WORK)));
    }
    return true;
  }

  public Schedule best() {
    return best;
  }

  /** Returns values that no schedule can beat, whatever its other goals. */
  public Map<Goal, Long> bounds() {
    return Map.copyOf(bounds);
  }

  private long least(Goal goal, Map<Goal, Long> ceilings, long untilWork) {
    MethodRace race = new MethodRace(shop, ceilings, counter).follow(best);
    return race.least(
        goal,
        bounds.getOrDefault(goal, 0L),
        best.value(goal),
        found -> adopt(found, race),
        untilWork);
  }

  /**
   * Raises a bound by proving ever higher values impossible, each a part of the way to the best.
   */
  private long probed(Goal goal, long bound, long untilWork) {
    long lower = bound;
    while (lower < best.value(goal)) {
      long ceiling = lower + (best.value(goal) - lower) / 3;
      MethodRace race = new MethodRace(shop, Map.of(goal, ceiling), counter);
      race.any(untilWork);
      if (!race.isImpossible()) {
        break;
      }
      lower = ceiling + 1;
    }
    return lower;
  }

  private long ownBound(Goal goal, long untilWork) {
    return new MethodRace(shop, Map.of(), counter)
        .least(goal, bounds.getOrDefault(goal, 0L), best.value(goal), any -> false, untilWork);
  }

  private boolean adopt(ProofSchedule found, MethodRace race) {
    counter.spend((long) JUDGING_WORK * shop.steps().size());
    Optional<Schedule> approved = found.approved(shop).filter(it -> it.beats(best));
    if (approved.isPresent()) {
      best = approved.get();
      listener.accept(best);
      race.follow(best);
    }
    return approved.isPresent();
  }
}
