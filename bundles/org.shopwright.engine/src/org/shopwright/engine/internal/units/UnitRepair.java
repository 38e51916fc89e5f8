package org.shopwright.engine.internal.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.baseline.ChangePrice;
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

  /** About this share of the harm that new work does to the rest is left after mending. */
  private static final double LASTING_SHARE = 0.1;

  private static final double BADLY_HIT = 1.1;

  private final UnitShop shop;
  private final BaselineMatch match;
  private final UnitLoader loader;
  private final @Nullable Allocation[] planned;

  /** False once the pins have been found to rule the freeze out. */
  private boolean freezes = true;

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

  /**
   * Tells whether one order can give every step its planned turn; tied steps may pass each other.
   */
  public boolean keepsEveryTurn() {
    return inTurn(FittingKeys.of(match, op -> 0)).exact;
  }

  /** Returns the baseline with each new step at its latest start, where the paper inserts it. */
  public Optional<UnitSolution> fittedByLatestStart() {
    return fitted(op -> FittingKeys.justInTime(match.problem, op, 1));
  }

  /** Returns the baseline with the new work put in by the best of a few rules. */
  public Optional<UnitSolution> fitted() {
    return fittings().stream().min(keepingPins());
  }

  /**
   * The same, but a rule may push steps into a pin if moving those then meets it. Else a single pin
   * would keep a rush order from going ahead of anything that leads up to it.
   */
  public Optional<UnitSolution> fitted(double firmness, UnitRun run) {
    List<UnitSolution> fittings = new ArrayList<>(fittings());
    fittings.stream()
        .min(Comparator.comparingDouble(this::promise))
        .map(boldest -> towardsPins(boldest, firmness, run))
        .ifPresent(fittings::add);
    return fittings.stream().min(keepingPins());
  }

  private List<UnitSolution> fittings() {
    List<IntToLongFunction> rules = new ArrayList<>(List.of(op -> 0));
    if (match.newShare() > 0) {
      Arrays.stream(LEAD_FACTORS)
          .forEach(lead -> rules.add(op -> FittingKeys.justInTime(match.problem, op, lead)));
      rules.add(op -> Problem.MAX_TIME);
    }
    return rules.stream().flatMap(rule -> fitted(rule).stream()).toList();
  }

  private Comparator<UnitSolution> keepingPins() {
    return Comparator.<UnitSolution>comparingLong(it -> it.costs[0])
        .thenComparingDouble(this::promise)
        .thenComparing(it -> it.costs, Arrays::compare);
  }

  /** Returns the baseline with the new work where a fresh schedule has it. */
  public Optional<UnitSolution> fittedLike(Schedule fresh) {
    long[] raised = inTurn(FittingKeys.of(match, fresh::start)).keys;
    return loader.load(
        (op, ready) -> raised[op],
        op -> match.known[op] ? plannedLoad(op) : UnitLoader.loadStart(fresh, op),
        (op, place) ->
            match.known[op] ? plannedAt(op, place) : loader.allocationIn(fresh, op, place));
  }

  /**
   * Returns a valid schedule of the problem as it is, if it keeps the freeze; else with that first.
   */
  public Optional<UnitSolution> like(Schedule schedule) {
    long[] lastStart = new long[shop.changeovers.length];
    for (int op : match.byPlannedTime()) {
      if (match.frozen[op]) {
        if (schedule.machine(op) != match.machine[op]
            || schedule.start(op) < lastStart[match.machine[op]]) {
          return behindFreeze(schedule);
        }
        lastStart[match.machine[op]] = schedule.start(op);
      }
    }
    return asItIs(schedule);
  }

  /** Returns a valid schedule of the problem, whatever it has made of the freeze. */
  public Optional<UnitSolution> asItIs(Schedule schedule) {
    return loader.like(schedule);
  }

  /** Returns the frozen steps as they were planned, and then the others as a schedule has them. */
  public Optional<UnitSolution> behindFreeze(Schedule fresh) {
    long[] keys = UnitLoader.keysOf(fresh);
    int[] inTurn = match.byPlannedTime();
    for (int turn = 0; turn < inTurn.length; turn++) {
      keys[inTurn[turn]] =
          match.frozen[inTurn[turn]] ? Long.MIN_VALUE / 2 + turn : keys[inTurn[turn]];
    }
    return loader.load(
        (op, ready) -> keys[op],
        op -> match.frozen[op] ? plannedLoad(op) : UnitLoader.loadStart(fresh, op),
        (op, place) ->
            match.frozen[op] ? plannedAt(op, place) : loader.allocationIn(fresh, op, place));
  }

  /** Tries to meet the pins. If they cannot be met around the frozen steps, those move. */
  public UnitSolution meetPins(UnitSolution start, double firmness, UnitRun run) {
    UnitSolution best = towardsPins(start, firmness, run);
    if (best.isFeasible() || !match.freezesAny()) {
      return best;
    }
    freezes = false;
    return towardsPins(best, firmness, run);
  }

  /**
   * Returns the best solution found.
   *
   * @param enough for each goal a value at which to stop
   * @param firmness what changes cost: 1 as a rule, and 0 for nothing
   */
  public UnitSolution improve(
      UnitSolution start, Map<Goal, Long> enough, double firmness, UnitRun run) {
    return new UnitStages(shop, holding(start), start, run).run(enough, firmness);
  }

  /**
   * Tells whether a solution is so much later than the baseline that mending is worth more time.
   */
  public boolean isBadlyHit(UnitSolution fitted) {
    return fitted.value(Goal.TARDINESS) > BADLY_HIT * match.accepted(Goal.TARDINESS).orElseThrow();
  }

  /**
   * Returns the second solution if its leading goal gains more than its changes cost; else the
   * first.
   */
  public UnitSolution cheaper(UnitSolution held, UnitSolution rival, double firmness) {
    List<Goal> goals = shop.problem.goals();
    Goal goal = goals.stream().filter(it -> held.value(it) > 0).findFirst().orElse(goals.get(0));
    ChangePrice price = ChangePrice.of(match, goal, firmness, held.value(goal), true);
    ToDoubleFunction<UnitSolution> charge =
        it ->
            price.charged(
                it.value(goal), new ChangeCounter(loader.times, holding(it)).recountAll());
    return rival.beats(held) && charge.applyAsDouble(rival) < charge.applyAsDouble(held)
        ? rival
        : held;
  }

  private UnitSolution towardsPins(UnitSolution start, double firmness, UnitRun run) {
    UnitRun own =
        new UnitRun(run.budget().part(PIN_SHARE), run.seed(), run.cancelled(), run.listener());
    return start.isFeasible() ? start : improve(start, Map.of(), firmness, own);
  }

  private Holding holding(UnitSolution start) {
    loader.times.load(start.order, start.allocation);
    return new Holding(match, planned, loader.times, freezes);
  }

  /** Most of what new work does to the rest can be mended, but its own lateness would stay. */
  private double promise(UnitSolution solution) {
    Goal goal = shop.problem.goals().get(0);
    loader.times.load(solution.order, solution.allocation);
    double own =
        Arrays.stream(shop.lasts)
            .filter(op -> !match.known[op])
            .mapToDouble(op -> shop.jobCost(goal, op, loader.times.end[op]))
            .sum();
    return own + LASTING_SHARE * (solution.value(goal) - own);
  }

  private Optional<UnitSolution> fitted(IntToLongFunction wanted) {
    long[] keys = inTurn(FittingKeys.of(match, wanted)).keys;
    // A new step that went in before its job is ready would keep its machine waiting.
    Optional<UnitSolution> fitted =
        loader.load(
            (op, ready) ->
                match.machine[op] == BaselineMatch.NONE
                    ? Math.max(keys[op], FittingKeys.of(ready))
                    : keys[op],
            this::plannedLoad,
            this::plannedAt);
    for (int op = 0; fitted.isPresent() && op < shop.size; op++) {
      planned[op] =
          fitted.get().allocation[op].joins && planned[op] != null
              ? fitted.get().allocation[op]
              : planned[op];
    }
    return fitted;
  }

  private TieKeys inTurn(long[] keys) {
    return new TieKeys(
        shop,
        keys,
        op ->
            match.machine[op] == BaselineMatch.NONE
                ? List.of()
                : TieKeys.sequencesOf(
                    match.problem, match.machine[op], match.resources(match.step(op).resources())));
  }

  private long plannedLoad(int op) {
    return match.machine[op] == BaselineMatch.NONE || shop.flow.batches[match.machine[op]] == 0
        ? UnitLoader.ALONE
        : match.start[op];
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
