package org.shopwright.engine.internal.check;

/**
 * A stretch of time in which an operation takes units of a pool.
 *
 * @param pool what it takes them from
 * @param operation the operation's index
 * @param from when it takes them
 * @param to when it gives them back
 * @param units how many
 */
public record Hold(Pool pool, int operation, long from, long to, long units) {
  /**
   * A resource, or a machine with a capacity above 1.
   *
   * @param isMachine which of the two
   * @param index its index in the problem
   */
  public record Pool(boolean isMachine, int index) {}
}
