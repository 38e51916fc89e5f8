package org.shopwright.engine.internal.check;

import org.shopwright.engine.problem.Demand;

/**
 * Units of one resource that serve a demand.
 *
 * @param resource the resource's index
 * @param units how many
 * @param until the work after which the step no longer needs them
 */
public record Need(int resource, int units, long until) {
  /** Returns the need for units of one of a demand's candidates. */
  public static Need of(Demand demand, int resource, int units) {
    return new Need(resource, units, demand.first().orElse(Long.MAX_VALUE));
  }
}
