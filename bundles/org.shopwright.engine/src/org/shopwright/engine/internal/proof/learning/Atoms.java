package org.shopwright.engine.internal.proof.learning;

/**
 * Literals, packed into longs. Each says that a view is at least some value. A variable has two
 * views: itself, with an even number, and its negative, with the next. A truth value is a variable
 * from 0 to 1.
 */
public final class Atoms {
  private static final int VIEW_BITS = 20;

  /** Views must be numbered below this. */
  static final int VIEWS = 1 << VIEW_BITS;

  /** The first variable is always 1. */
  public static final long TRUE = atLeast(0, 1);

  public static final long FALSE = not(TRUE);

  private Atoms() {}

  public static long atLeast(int view, long value) {
    return value << VIEW_BITS | view;
  }

  public static long atMost(int view, long value) {
    return atLeast(view ^ 1, -value);
  }

  public static long not(long literal) {
    return atMost(view(literal), value(literal) - 1);
  }

  static int view(long literal) {
    return (int) literal & VIEWS - 1;
  }

  static long value(long literal) {
    return literal >> VIEW_BITS;
  }
}
