package org.shopwright.engine.internal.scenario;

import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.units.UnitRepair;
import org.shopwright.engine.internal.units.UnitRun;
import org.shopwright.engine.internal.units.UnitSearch;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Schedule;

/** A search of a fraction of a second from a valid schedule, for its leading goal alone. */
public final class ShortSearch {
  /** In a shop of more operations, so short a search hardly changes a schedule's merits. */
  public static final int LARGEST_SHOP = 300;

  /** Budgets need a number of threads; callers run several of these searches side by side. */
  private static final int THREADS = 1;

  private final long seed;
  private final BooleanSupplier cancelled;

  public ShortSearch(long seed, BooleanSupplier cancelled) {
    this.seed = seed;
    this.cancelled = cancelled;
  }

  /** Returns a schedule that is no worse, whatever it changes. */
  public Schedule freely(Schedule start, long work) {
    return mended(start, work).filter(it -> it.beats(start)).orElse(start);
  }

  /** The same from a schedule that may miss pins or deadlines; empty if no way is found. */
  Optional<Schedule> mended(Schedule start, long work) {
    return UnitSearch.of(start.problem())
        .flatMap(units -> units.like(start).map(it -> units.improve(it, aim(start), run(work))))
        .flatMap(ValidSchedules::of);
  }

  /** Returns a schedule that is no worse, and changes a baseline only where that pays. */
  public Schedule holdingTo(BaselineMatch match, Schedule start, long work) {
    return mended(match, start, work).filter(it -> it.beats(start)).orElse(start);
  }

  /** The same from a schedule that may miss pins or deadlines; empty if no way is found. */
  Optional<Schedule> mended(BaselineMatch match, Schedule start, long work) {
    return UnitRepair.of(match)
        .flatMap(units -> units.like(start).map(it -> units.improve(it, aim(start), 1, run(work))))
        .flatMap(ValidSchedules::of);
  }

  private static Map<Goal, Long> aim(Schedule start) {
    return Map.of(start.problem().goals().get(0), 0L);
  }

  private UnitRun run(long work) {
    return new UnitRun(Budget.ofWork(work, THREADS), seed, cancelled, any -> {});
  }
}
