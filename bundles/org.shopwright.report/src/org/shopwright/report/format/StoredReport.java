package org.shopwright.report.format;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Baseline.PlannedChangeover;
import org.shopwright.engine.result.Baseline.PlannedJob;
import org.shopwright.engine.result.Baseline.PlannedStep;
import org.shopwright.report.TimeFormat;

/**
 * What a baseline needs of a JSON report. Its times count from the report's own start.
 *
 * @param revision empty if the report has none
 * @param jobs every job's name, finished ones too
 * @param planned the work that was left
 * @param finishedSteps by job, those whose machine is known; their times are not kept
 */
public record StoredReport(
    TimeFormat time,
    String revision,
    Set<String> machines,
    Set<String> jobs,
    List<PlannedJob> planned,
    Map<String, List<PlannedStep>> finishedSteps) {
  private static final String OPENING = "{\"format\":1,\"status\":\"";

  /** Reads the report of a valid schedule, written by this release or an earlier one. */
  public static StoredReport read(String json) throws InvalidReportException {
    return new ReportReader(json).read();
  }

  /** Whether a text begins as every report does, so that it is one or what is left of one. */
  public static boolean beginsLikeOne(String text) {
    String bare =
        text.substring(0, Math.min(text.length(), 10 * OPENING.length())).replaceAll("\\s", "");
    return bare.startsWith(OPENING) || OPENING.startsWith(bare);
  }

  /** Returns the work that was left, with its times counted from a shop's start. */
  public Baseline baselineFor(TimeFormat shop) {
    long shift = shiftTo(shop);
    return Baseline.of(
        shift == 0 ? planned : planned.stream().map(job -> shifted(job, shift)).toList());
  }

  private long shiftTo(TimeFormat shop) {
    LocalDateTime start = time.start();
    ZoneId from = time.zone();
    ZoneId to = shop.zone();
    if (start == null || !shop.isDated()) {
      return 0;
    }
    return shop.timeOf(
        from == null || to == null
            ? start
            : start.atZone(from).withZoneSameInstant(to).toLocalDateTime());
  }

  private static PlannedJob shifted(PlannedJob job, long shift) {
    List<PlannedStep> steps = new ArrayList<>();
    for (PlannedStep it : job.steps()) {
      steps.add(
          new PlannedStep(
              it.step(),
              it.name(),
              it.machine(),
              it.start() + shift,
              it.end() + shift,
              it.resources(),
              it.changeover()
                  .map(
                      change ->
                          new PlannedChangeover(
                              change.start() + shift, change.end() + shift, change.resources()))));
    }
    OptionalLong due = job.due().stream().map(date -> date + shift).findFirst();
    return new PlannedJob(job.name(), due, job.weight(), job.end() + shift, steps);
  }
}
