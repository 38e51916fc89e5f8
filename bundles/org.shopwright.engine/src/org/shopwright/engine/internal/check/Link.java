package org.shopwright.engine.internal.check;

import java.util.List;
import java.util.OptionalLong;
import org.shopwright.engine.problem.Operation;

/**
 * Limits on the time from one operation's end to another's start: a lag, or plain order.
 *
 * @param from the earlier operation
 * @param to the later one
 * @param least the least time
 * @param greatest the greatest time, if there is one
 */
public record Link(int from, int to, long least, OptionalLong greatest) {
  /** Returns the link that only says which comes first. */
  static Link order(int from, int to) {
    return new Link(from, to, 0, OptionalLong.empty());
  }

  /** Returns the lags that start at an operation. */
  public static List<Link> lagsOf(Operation step) {
    if (step.lags().isEmpty()) {
      return List.of();
    }
    int from = step.index();
    return step.lags().stream()
        .map(lag -> new Link(from, from + lag.ahead(), lag.least(), lag.greatest()))
        .toList();
  }
}
