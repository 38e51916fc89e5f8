package org.shopwright.ui.gantt;

import java.util.List;
import java.util.Optional;
import org.shopwright.report.Headline;
import org.shopwright.report.Phrasing;
import org.shopwright.report.gantt.Legend;
import org.shopwright.report.gantt.Rows;
import org.shopwright.ui.state.ScheduledShop;

/**
 * A schedule laid out for the view.
 *
 * @param figures its line of figures, in {@link Headline#versions versions} for less and less room
 * @param changes what has changed since the baseline; empty without one
 */
record Chart(
    ScheduledShop outcome, Rows rows, Legend legend, List<String> figures, String changes) {
  /** The name of the scenario that it shows, if it is not the shop's own. */
  Optional<String> scenario() {
    return outcome.analysis().scenarioChanges().map(it -> it.scenario().getTitle());
  }

  String title(String fileName) {
    return fileName + scenario().map(name -> ", scenario " + Phrasing.printable(name)).orElse("");
  }
}
