package org.shopwright.engine.internal.timing;

/** The machine sequence lists, frozen and merged into one order. Nobody changes its arrays. */
public final class Solution {
  /** All operations, each after those that precede it in its job or on its machine. */
  public final int[] order;

  /** Each operation's machine. */
  public final int[] machine;

  /** Each operation's end. */
  public final long[] end;

  public final Cost cost;

  Solution(int[] order, int[] machine, long[] end, Cost cost) {
    this.order = order;
    this.machine = machine;
    this.end = end;
    this.cost = cost;
  }
}
