package org.shopwright.engine.internal.check;

import java.util.List;
import java.util.OptionalLong;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;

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

  /** Returns the link from a job's last step, with the wait after it, to a step of another job. */
  static Link after(Job earlier, int to) {
    return new Link(earlier.last().index(), to, earlier.last().waitAfter(), OptionalLong.empty());
  }

  /** Tells whether it ties the steps' lots rather than the whole steps. */
  public boolean tiesLots(Problem problem) {
    return to == from + 1 && problem.operations().get(from).overlapsNext();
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
