package org.shopwright.engine.problem;

/**
 * What a machine is set up for at the present moment.
 *
 * @param family the family that it can run without a changeover
 * @param workLeft what is left of a changeover to that family which is under way; mostly 0
 */
public record Setup(String family, long workLeft) {
  /** Refuses a time that is negative or past {@link Problem#MAX_TIME}. */
  public Setup {
    RangeChecks.time("The rest of a changeover", workLeft);
  }
}
