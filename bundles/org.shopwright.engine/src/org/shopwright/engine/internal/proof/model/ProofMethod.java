package org.shopwright.engine.internal.proof.model;

import java.util.Optional;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Schedule;

/**
 * An exact search for schedules whose goals stay within ceilings. It overlooks none, but may leave
 * rules out. It keeps what it has learnt from one call to the next.
 */
public interface ProofMethod {
  /** Asks that a goal, one of those that the search was made for, be at most this from now on. */
  void limit(Goal goal, long ceiling);

  /** Lets it look near a schedule first, which need not be valid. */
  default void follow(Schedule guide) {}

  /** Searches until it has a schedule, or there is none, or the counter shows this much work. */
  Optional<ProofSchedule> find(long untilWork);

  /** Tells whether it has proved that there is no schedule within the ceilings. */
  boolean isExhausted();

  /** Tells whether it knows every rule that the shop has. */
  boolean isFaithful();
}
