package org.shopwright.ui.gantt;

import java.util.List;
import java.util.Optional;
import org.shopwright.engine.result.BetterWithoutBaseline;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Violation;
import org.shopwright.language.text.FileNames;
import org.shopwright.report.Finding;
import org.shopwright.report.Phrasing;
import org.shopwright.report.Severity;
import org.shopwright.report.ShopReport;
import org.shopwright.ui.state.ShopState;
import org.shopwright.ui.state.ShopState.Phase;

/**
 * The header's second line: whether the chart is up to date with the editor's text.
 *
 * @param outdated whether the latest run gave no chart, so that any chart shown is an older one
 */
record ChartStatus(String words, boolean outdated) {
  /** {@code edited} is true if the editor's text has changed since it was scheduled. */
  static ChartStatus of(ShopState state, boolean edited, boolean unsaved) {
    if (state.phase() != Phase.RUNNING && !state.isOutcomeCurrent()) {
      String cause = cause(state);
      return new ChartStatus(state.outcome() == null ? cause : "Outdated: " + cause, true);
    }
    if (edited) {
      return new ChartStatus("Edited since this chart. Save to reschedule.", false);
    }
    if (state.phase() == Phase.RUNNING) {
      String improving = state.isExact() ? ProofStatus.running(state) : "Searching for better…";
      return new ChartStatus(state.isImproving() ? improving : "Scheduling…", false);
    }
    return new ChartStatus(result(state) + (unsaved ? " Not saved yet." : ""), false);
  }

  private static String result(ShopState state) {
    if (state.summary() == null) {
      return firstError(state).orElse("");
    }
    String stopped = state.phase() == Phase.STOPPED ? "Stopped early. " : "";
    return stopped
        + (state.isExact() ? ProofStatus.ended(state) + " " : gainOfFreshPlan(state))
        + (state.change().isEmpty()
            ? "Up to date."
            : "Since the run before: " + state.change() + ".");
  }

  /** Among the markers of many late jobs, the one that says this is easily overlooked. */
  private static String gainOfFreshPlan(ShopState state) {
    ShopReport report = state.report();
    Result result = report == null ? null : report.result();
    for (Violation note : result == null ? List.<Violation>of() : result.violations()) {
      if (note instanceof BetterWithoutBaseline better) {
        return "Without the baseline, weighted tardiness would be %d %% lower. "
            .formatted(Math.round(100 - 100.0 * better.free() / better.held()));
      }
    }
    return "";
  }

  private static String cause(ShopState state) {
    ShopReport report = state.report();
    long errors = report == null ? 0 : report.count(Severity.ERROR);
    return firstError(state)
        .map(first -> Phrasing.count(errors, "error") + ". " + first)
        .orElse("Scheduling was stopped before its end.");
  }

  private static Optional<String> firstError(ShopState state) {
    ShopReport report = state.report();
    if (report != null) {
      for (Finding finding : report.findings()) {
        if (finding.isError()) {
          return Optional.of(
              FileNames.placeOf(finding, state.sources().main().id())
                  + ": "
                  + Phrasing.printable(finding.message()));
        }
      }
    }
    return Optional.empty();
  }
}
