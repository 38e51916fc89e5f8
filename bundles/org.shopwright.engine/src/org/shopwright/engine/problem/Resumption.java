package org.shopwright.engine.problem;

import java.util.OptionalLong;

/**
 * Where a job goes on whose first steps are finished. A problem holds only the steps that are left.
 *
 * @param stepsDone how many steps are finished
 * @param earliest when the next step may start, by the least lag after the last finished one
 * @param latest when it must start, by a greatest lag; one that has passed no longer counts
 */
public record Resumption(int stepsDone, long earliest, OptionalLong latest) {
  /** That of a job with no finished step. */
  public static final Resumption NONE = new Resumption(0, 0, OptionalLong.empty());

  /** Refuses numbers out of range. */
  public Resumption {
    RangeChecks.within("The number of finished steps", stepsDone, Problem.MAX_OPERATIONS);
    RangeChecks.time("The earliest start of a job's next step", earliest);
  }
}
