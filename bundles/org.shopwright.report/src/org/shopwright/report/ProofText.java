package org.shopwright.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;

/** How far a proof has come. */
public final class ProofText {
  private ProofText() {}

  /**
   * "Late jobs 1, proved · weighted tardiness 5h, bound 3h": the goals in order of rank, up to the
   * first whose bound lies below its value. Empty if the report is not valid, or every goal is 0.
   */
  public static Optional<String> of(ShopReport report) {
    Result result = report.result();
    if (result == null || result.status() == Status.INVALID) {
      return Optional.empty();
    }
    Schedule schedule = result.schedule().orElseThrow();
    Problem problem = schedule.problem();
    List<String> parts = new ArrayList<>();
    for (Goal goal : problem.goals()) {
      GoalValue reached =
          new GoalValue(goal, schedule.value(goal), result.lowerBoundInRank(goal))
              .since(problem.now());
      TimeFormat format = reached.format(report.timeFormat().forReading());
      String value = reached.words() + " " + format.duration(reached.value());
      if (reached.value() > reached.lowerBound()) {
        parts.add(value + ", bound " + format.duration(reached.lowerBound()));
        break;
      }
      if (reached.value() > 0) {
        parts.add(value + ", proved");
      }
    }
    return Optional.of(String.join(" · ", parts))
        .filter(it -> !it.isEmpty())
        .map(Phrasing::capitalized);
  }
}
