package org.shopwright.engine.internal.proof.model;

import java.util.List;
import org.shopwright.engine.internal.check.Need;
import org.shopwright.engine.problem.Choice;

/**
 * One way to do a step or a changeover, with its people and tools named.
 *
 * @param choice its machine, work and demands
 * @param units the resource of each unit, as a schedule lists them
 * @param needs those units, sorted, with one entry for each resource and length of need
 * @param profile when it can work
 */
public record StepMode(Choice choice, List<Integer> units, List<Need> needs, WorkProfile profile) {
  public int machine() {
    return choice.machine();
  }

  public long duration() {
    return choice.duration();
  }

  /** Tells whether it differs from another only in its machine. */
  boolean isLike(StepMode other) {
    return profile == other.profile
        && needs.equals(other.needs)
        && choice.firstLot() == other.choice.firstLot()
        && choice.lastLot() == other.choice.lastLot();
  }
}
