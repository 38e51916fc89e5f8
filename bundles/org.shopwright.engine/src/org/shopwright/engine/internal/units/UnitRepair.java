package org.shopwright.engine.internal.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.baseline.FittingKeys;
import org.shopwright.engine.internal.baseline.PlannedWay;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Schedule;

/** Fits a baseline to today's shop, and mends what the disturbances have done to it. */
public final class UnitRepair {
  /** New jobs are tried at once, just in time with these multiples of their work, and last. */
  private static final double[] LEAD_FACTORS = {1.5, 3, 6};

  /** The share of the budget for each attempt to meet the pins; most take far less. */
  private static final double PIN_SHARE = 0.3;

  private final UnitShop shop;
  private final BaselineMatch match;
  private final UnitLoader loader;
  private final @Nullable Allocation[] planned;

  private UnitRepair(BaselineMatch match) {
    this.match = match;
    shop = new UnitShop(match.problem);
    loader = new UnitLoader(shop);
    planned = new Allocation[shop.size];
  }

  /** Prepares for a problem without errors, if unit sequences can express it. */
  public static Optional<UnitRepair> of(BaselineMatch match) {
    return UnitShop.suits(match.problem) ? Optional.of(new UnitRepair(match)) : Optional.empty();
  }

  /** Returns the baseline with each new step at its latest start, where the paper inserts it. */
  public Optional<UnitSolution> fittedByLatestStart() {
    return fitted(op -> FittingKeys.justInTime(match.problem, op, 1));
  }

  /** Returns the baseline with the new work put in by the best of a few rules. */
  public Optional<UnitSolution> fitted() {
    List<IntToLongFunction> rules = new ArrayList<>(List.of(op -> 0));
    if (match.newShare() > 0) {
      Arrays.stream(LEAD_FACTORS)
          .forEach(lead -> rules.add(op -> FittingKeys.justInTime(match.problem, op, lead)));
      rules.add(op -> Problem.MAX_TIME);
    }
    return rules.stream().flatMap(rule -> fitted(rule).stream()).reduce(UnitRepair::better);
  }

  /** Returns the baseline with the new work where a fresh schedule has it. */
  public Optional<UnitSolution> fittedLike(Schedule fresh) {
    return loader.load(
        FittingKeys.of(match, fresh::start),
        (op, place) ->
            match.known[op] ? plannedAt(op, place) : loader.allocationIn(fresh, op, place));
  }

  /** Returns a valid schedule of the problem, but with the frozen steps as they were planned. */
  public Optional<UnitSolution> like(Schedule schedule) {
    long[] keys = UnitLoader.keysOf(schedule);
    boolean keepsFreeze = true;
    Map<Integer, Long> lastStarts = new HashMap<>();
    for (int op : match.byPlannedTime()) {
      if (match.frozen[op]) {
        keepsFreeze &=
            schedule.machine(op) == match.machine[op]
                && lastStarts.getOrDefault(match.machine[op], Long.MIN_VALUE) <= keys[op];
        lastStarts.put(match.machine[op], keys[op]);
      }
    }
    if (keepsFreeze) {
      return loader.like(schedule);
    }
    for (int op = 0; op < shop.size; op++) {
      keys[op] = match.frozen[op] ? 2 * (match.start[op] - Problem.MAX_TIME) : keys[op];
    }
    return loader.load(
        keys,
        (op, place) ->
            match.frozen[op] ? plannedAt(op, place) : loader.allocationIn(schedule, op, place));
  }

  /**
   * Returns the best solution found. If the pins cannot be met around the frozen steps, those move.
   *
   * @param enough for each goal a value at which to stop; with none, it only meets the pins
   * @param firmness what changes cost: 1 as a rule, and 0 for nothing
   */
  public UnitSolution improve(
      UnitSolution start, Map<Goal, Long> enough, double firmness, UnitRun run) {
    UnitSolution best = start;
    boolean freezes = true;
    if (!start.isFeasible()) {
      best = meetPins(start, firmness, run, true);
      freezes = best.isFeasible() || !match.freezesAny();
      best = freezes ? best : meetPins(best, firmness, run, false);
    }
    return enough.isEmpty()
        ? best
        : new UnitStages(shop, holding(best, freezes), best, run).run(enough, firmness);
  }

  private UnitSolution meetPins(UnitSolution start, double firmness, UnitRun run, boolean freezes) {
    UnitRun own =
        new UnitRun(run.budget().part(PIN_SHARE), run.seed(), run.cancelled(), run.listener());
    return new UnitStages(shop, holding(start, freezes), start, own).run(Map.of(), firmness);
  }

  private Holding holding(UnitSolution start, boolean freezes) {
    loader.times.load(start.order, start.allocation);
    return new Holding(match, planned, loader.times, freezes);
  }

  private static UnitSolution better(UnitSolution onTie, UnitSolution other) {
    return other.beats(onTie) ? other : onTie;
  }

  private Optional<UnitSolution> fitted(IntToLongFunction wanted) {
    long[] keys = FittingKeys.of(match, wanted);
    // A new step that went in before its job is ready would keep its machine waiting.
    return loader.load(
        (op, ready) ->
            match.machine[op] == BaselineMatch.NONE
                ? Math.max(keys[op], FittingKeys.of(ready))
                : keys[op],
        this::plannedAt);
  }

  private @Nullable Allocation plannedAt(int op, int place) {
    if (match.machine[op] == BaselineMatch.NONE) {
      return null;
    }
    PlannedWay way =
        shop.problem.resources().isEmpty() ? null : PlannedWay.of(match, op).orElse(null);
    Allocation chosen = null;
    if (way != null) {
      List<String> setters =
          match.step(op).changeover().map(Baseline.PlannedChangeover::resources).orElse(List.of());
      chosen = loader.allocation(op, place, way.choice(), way.units(), match.resources(setters));
    }
    planned[op] = chosen == null ? loader.allocator.best(op, place, match.machine[op]) : chosen;
    return planned[op];
  }
}
