package org.shopwright.ui.gantt;

import java.util.Set;
import org.shopwright.engine.result.Status;
import org.shopwright.language.problems.Code;
import org.shopwright.report.Finding;
import org.shopwright.report.ProofText;
import org.shopwright.report.ShopReport;
import org.shopwright.ui.state.ScheduledShop;
import org.shopwright.ui.state.ShopState;

/** What the header says of a run of the exact solver. */
final class ProofStatus {
  private static final Set<String> NOTES =
      Set.of(Code.EXACT_FAILED.id(), Code.BETTER_WITHOUT_BASELINE.id());

  private ProofStatus() {}

  static String running(ShopState state) {
    ScheduledShop best = state.outcome();
    return "Proving…" + (best == null ? "" : progress(best.report()));
  }

  /** For a run that has ended with a valid schedule. */
  static String ended(ShopState state) {
    ShopReport report = state.report();
    if (report == null) {
      return "Not proved.";
    }
    if (report.status() == Status.OPTIMAL) {
      return "Proved: no schedule is better.";
    }
    return report.findings().stream()
        .filter(it -> NOTES.contains(it.code()))
        .map(Finding::message)
        .findFirst()
        .orElse("Not proved." + progress(report));
  }

  private static String progress(ShopReport report) {
    return ProofText.of(report).map(it -> " " + it + ".").orElse("");
  }
}
