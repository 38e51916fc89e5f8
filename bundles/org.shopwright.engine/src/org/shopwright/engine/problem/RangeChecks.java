package org.shopwright.engine.problem;

/** Range checks whose messages name the value at fault. */
final class RangeChecks {
  static final long MAX_TIME = 1_000_000_000_000L;

  private RangeChecks() {}

  static long time(String what, long value) {
    return within(what, value, MAX_TIME);
  }

  static int index(String what, int value, int count) {
    return (int) within(what, value, count - 1L);
  }

  static void positive(String what, long value, long most) {
    if (value < 1 || value > most) {
      throw new IllegalArgumentException(what + " must be from 1 to " + most + ", not " + value);
    }
  }

  static long within(String what, long value, long most) {
    if (value < 0 || value > most) {
      throw new IllegalArgumentException(what + " must be from 0 to " + most + ", not " + value);
    }
    return value;
  }
}
