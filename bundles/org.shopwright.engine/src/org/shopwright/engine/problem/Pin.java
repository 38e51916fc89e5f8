package org.shopwright.engine.problem;

import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * One line of a plan. A pin may break a constraint: the scheduler then reports it.
 *
 * @param operation the operation's index in the problem
 * @param start when it must start
 * @param machine where it must run, if that is fixed
 * @param end when the plan says that it ends, if it says so
 */
public record Pin(int operation, long start, OptionalInt machine, OptionalLong end) {
  /** Returns a pin that fixes only the start. */
  public static Pin at(int operation, long start) {
    return new Pin(operation, start, OptionalInt.empty(), OptionalLong.empty());
  }

  /** Returns this pin with its machine fixed. */
  public Pin on(int fixedMachine) {
    return new Pin(operation, start, OptionalInt.of(fixedMachine), end);
  }

  /** Returns this pin with its end stated. */
  public Pin until(long statedEnd) {
    return new Pin(operation, start, machine, OptionalLong.of(statedEnd));
  }
}
