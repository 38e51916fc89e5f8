package org.shopwright.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Baseline.PlannedJob;
import org.shopwright.engine.result.Baseline.PlannedStep;
import org.shopwright.engine.result.Changes;
import org.shopwright.engine.result.Schedule;

/** What is kept of a valid run to compare the next one with: its figures and its bars. */
public record RunRecord(Summary summary, Baseline bars) {
  /** The record of a report, if it is valid. */
  public static Optional<RunRecord> of(ShopReport report) {
    return Summary.of(report)
        .map(summary -> new RunRecord(summary, Baseline.of(report.schedule().orElseThrow())));
  }

  /**
   * "makespan −2, 3 bars moved" for a later valid run; "no change" only if it looks the same. Empty
   * for a shop's first jobs, which have nothing to be compared with.
   */
  public String changeTo(ShopReport later) {
    Summary after = Summary.of(later).orElseThrow();
    TimeFormat time = after.time();
    if (summary.jobs() == 0 && after.jobs() > 0) {
      return "";
    }
    if (after.jobs() > 0 && time.hasUnits() != summary.time().hasUnits()) {
      return time.hasUnits() ? "times now have units" : "times are now plain numbers";
    }
    List<String> parts = new ArrayList<>();
    if (after.jobs() > 0 && summary.jobs() > 0) {
      addFigure(parts, "makespan", after.makespan() - summary.makespan(), time);
    }
    addFigure(parts, "late jobs", (long) after.lateJobs() - summary.lateJobs(), TimeFormat.PLAIN);
    long tardiness = after.weightedTardiness() - summary.weightedTardiness();
    addFigure(parts, "weighted tardiness", tardiness, time);
    for (GoalValue goal : after.goals()) {
      summary.goals().stream()
          .filter(it -> it.goal() == goal.goal() && !it.isStandard() && it.goal() != Goal.LATE_JOBS)
          .forEach(it -> addFigure(parts, it.words(), goal.value() - it.value(), time));
    }
    addBars(parts, later.schedule().orElseThrow(), !time.equals(summary.time()));
    return parts.isEmpty() ? "no change" : String.join(", ", parts);
  }

  /** With another start, the same times are other dates. */
  private void addBars(List<String> parts, Schedule schedule, boolean otherStart) {
    Changes changes = Changes.between(bars, schedule);
    int all = schedule.problem().operations().size();
    int kept = 0;
    int moved = 0;
    for (int operation = 0; operation < all; operation++) {
      Optional<PlannedStep> planned = changes.planned(operation);
      if (planned.isPresent()) {
        kept++;
        moved += otherStart || OperationText.hasMoved(schedule, changes, operation) ? 1 : 0;
      }
    }
    int before = bars.jobs().stream().map(PlannedJob::steps).mapToInt(List::size).sum();
    addCount(parts, moved, "moved");
    addCount(parts, all - kept, "new");
    addCount(parts, before - kept, "done or gone");
  }

  private static void addCount(List<String> parts, int bars, String words) {
    if (bars > 0) {
      parts.add(Phrasing.count(bars, "bar") + " " + words);
    }
  }

  private static void addFigure(List<String> parts, String what, long by, TimeFormat format) {
    if (by != 0) {
      parts.add(what + " " + Phrasing.signed(by, format));
    }
  }
}
