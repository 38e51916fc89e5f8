package org.shopwright.engine;

import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Schedule;

/** Compares schedules of one problem by its ranked goals. */
final class Ranking {
  private Ranking() {}

  /** Tells whether the first is strictly better. */
  static boolean beats(Schedule one, Schedule other) {
    for (Goal goal : one.problem().goals()) {
      int order = Long.compare(one.value(goal), other.value(goal));
      if (order != 0) {
        return order < 0;
      }
    }
    return false;
  }
}
