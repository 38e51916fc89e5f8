package org.shopwright.engine.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Why a valid schedule ends when it does. Only the engine implements it. */
public interface Explanation {
  /** Returns the reasons of every late job, in the order of the jobs. */
  List<Lateness> lateJobs();

  /** Returns the machine whose working time is fullest, changeovers included, if there is work. */
  OptionalInt bottleneck();

  /**
   * Returns the candidates of the demand whose time is fullest, if it is fuller than any machine's.
   */
  Optional<List<Integer>> resourceBottleneck();

  /** Returns a chain of operations, earliest first, that decides the makespan. */
  List<Integer> criticalPath();

  /**
   * Returns how much later an operation could start, in this order, at the same makespan. Other
   * steps make room, unless they are pinned. In a shop with greatest lags, those that hold
   * resources or run on a machine with a capacity stay too.
   */
  long slack(int operation);

  /**
   * As {@link #slack}, but no job may become late, or later than it is. The steps of a late job
   * have none.
   */
  long dueSlack(int operation);
}
