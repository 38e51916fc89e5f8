package org.shopwright.engine.internal.scenario;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Schedule;

/**
 * Decides how much of a search's gain in a changed shop is owed to the change. More search alone
 * also finds better schedules, and that must not count.
 */
public final class Credit {

  private static final int SETTLED_SIZE = 100;

  /** In a larger shop, two searches differ by up to this share, so a lesser gain may be luck. */
  private static final double LUCK = 0.05;

  private final Schedule shop;
  private final boolean optimal;

  /** Takes the shop's own schedule, and whether it is proved that no search can better it. */
  public Credit(Schedule shop, boolean optimal) {
    this.shop = shop;
    this.optimal = optimal;
  }

  /** Tells whether a schedule of the changed shop would come out worse without the change. */
  public boolean needsTheChange(Schedule found) {
    return optimal || inShop(found).filter(back -> !found.beats(back)).isEmpty();
  }

  /**
   * Returns the schedule that shows what the change is worth.
   *
   * @param held the best valid schedule of the changed shop before the search
   * @param found where the search ended
   * @param trail the schedules that it passed on its way
   * @param control where the same search ends in the unchanged shop
   */
  public Schedule fair(
      Schedule held, Schedule found, List<Supplier<Schedule>> trail, Supplier<Schedule> control) {
    List<Goal> goals = held.problem().goals();
    if (!found.beats(held)) {
      return held;
    }
    if (optimal || !goals.equals(shop.problem().goals())) {
      return found;
    }
    Goal goal =
        goals.stream().filter(it -> found.value(it) != held.value(it)).findFirst().orElseThrow();
    List<Goal> higher = goals.subList(0, goals.indexOf(goal));
    double enough = value(held, goal) * (isSettled(shop) ? 1 : 1 - LUCK);
    // The change is worth no more than the schedule loses without it.
    double owed = value(found, goal);
    double floor = 0;
    Optional<Schedule> back = inShop(found).filter(it -> ties(it, shop, higher));
    if (back.isPresent()) {
      double effect = value(back.get(), goal) - value(found, goal);
      owed = Math.max(owed, value(shop, goal) - effect);
      floor = effect > 0 ? 0 : value(shop, goal);
    }
    if (owed >= enough) {
      return held;
    }
    Schedule longer = control.get();
    if (!ties(longer, shop, higher) && ties(found, shop, higher)) {
      return held;
    }
    if (ties(longer, shop, higher)
        && longer.beats(shop)
        && value(longer, goal) < value(shop, goal)) {
      // Where the search alone reaches 0, its gain cannot be told as a share.
      owed =
          Math.max(
              owed,
              value(longer, goal) == 0
                  ? value(found, goal) + value(shop, goal)
                  : value(found, goal) * value(shop, goal) / value(longer, goal));
    }
    if (owed >= enough) {
      return held;
    }
    return owed <= value(found, goal) ? found : nearest(held, found, trail, goal, owed, floor);
  }

  private static Schedule nearest(
      Schedule held,
      Schedule found,
      List<Supplier<Schedule>> trail,
      Goal goal,
      double owed,
      double floor) {
    List<Goal> goals = held.problem().goals();
    List<Goal> higher = goals.subList(0, goals.indexOf(goal));
    return Stream.concat(trail.stream().map(Supplier::get), Stream.of(found))
        .filter(it -> it.beats(held) && ties(it, held, higher) && value(it, goal) >= floor)
        .filter(it -> Math.abs(value(it, goal) - owed) < value(held, goal) - owed)
        .sorted(Comparator.comparingDouble(it -> Math.abs(value(it, goal) - owed)))
        .filter(ValidSchedules::isValid)
        .findFirst()
        .orElse(held);
  }

  /** Tells whether a shop is so small that a second search rarely finds more than the first. */
  public static boolean isSettled(Schedule shop) {
    return shop.problem().operations().size() <= SETTLED_SIZE;
  }

  private Optional<Schedule> inShop(Schedule found) {
    Carryover back = new Carryover(found, shop.problem(), 0);
    return ValidSchedules.better(back.unchanged(), back.retimed());
  }

  private static boolean ties(Schedule one, Schedule other, List<Goal> goals) {
    return goals.stream().allMatch(goal -> one.value(goal) == other.value(goal));
  }

  /** The time before now is nothing that a search could gain. */
  private static double value(Schedule schedule, Goal goal) {
    return goal == Goal.MAKESPAN
        ? Math.max(0, schedule.makespan() - schedule.problem().now())
        : schedule.value(goal);
  }
}
