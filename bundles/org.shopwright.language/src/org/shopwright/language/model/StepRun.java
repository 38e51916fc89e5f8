package org.shopwright.language.model;

import java.util.OptionalLong;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.StateName;

/**
 * A line of progress with its values read.
 *
 * @param step its position in the job, from 1; 0 for a line about the whole job
 */
public record StepRun(
    FactLine line,
    int step,
    OptionalLong start,
    OptionalLong end,
    OptionalLong made,
    OptionalLong left) {
  public boolean is(StateName state) {
    return line.getState() == state;
  }

  /** Whether the line says how much is made or left. */
  public boolean isMeasured() {
    return made.isPresent() || left.isPresent();
  }

  /** The last moment that the line records. */
  public OptionalLong latestTime() {
    return end.isPresent() ? end : start;
  }
}
