package org.shopwright.report.lists;

import java.util.OptionalLong;

/**
 * One order in a table.
 *
 * @param job its index in the problem, or {@link #FINISHED}
 * @param lateness its end less its due date or deadline, whichever is earlier; negative if it has
 *     time to spare
 * @param standing the same in words
 * @param share how many of its steps are done, from 0 to 1
 * @param progress the same in words
 * @param cause what chiefly makes it late; empty if it is not
 */
public record OrderLine(
    String name,
    int job,
    OptionalLong due,
    OptionalLong deadline,
    OptionalLong start,
    OptionalLong end,
    OptionalLong lateness,
    String standing,
    double share,
    String progress,
    String cause,
    long pieces,
    long weight) {
  public static final int FINISHED = -1;

  public boolean isLate() {
    return lateness.orElse(0) > 0;
  }

  public boolean isFinished() {
    return job == FINISHED;
  }
}
