package org.shopwright.ui.state;

import java.util.Optional;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.language.Analysis;
import org.shopwright.report.ShopReport;

/** A schedule to draw, which may be a broken plan, with the text and the report it belongs to. */
public record ScheduledShop(Analysis analysis, ShopReport report, Schedule schedule) {
  static Optional<ScheduledShop> of(Analysis analysis, ShopReport report) {
    return report.schedule().map(schedule -> new ScheduledShop(analysis, report, schedule));
  }

  /** Tells whether this is proved optimal, or better than a valid schedule of the same text. */
  boolean beats(ScheduledShop other) {
    return report.status() == Status.OPTIMAL || report.isValid() && schedule.beats(other.schedule);
  }
}
