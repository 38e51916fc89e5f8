package org.shopwright.ui.state;

import java.util.List;
import org.shopwright.language.Analysis;
import org.shopwright.report.ShopReport;
import org.shopwright.report.comparison.Comparison;
import org.shopwright.report.comparison.Comparison.ComparedRow;

/**
 * A shop's ended run, with those of its scenarios that are scheduled so far.
 *
 * @param rows the comparison's, worked out ahead of the UI thread
 * @param running whether more scenarios are to come
 */
public record ComparedShop(
    Analysis analysis,
    ShopReport report,
    Comparison comparison,
    List<ComparedRow> rows,
    boolean running) {
  /** Keeps its own copy of the rows. */
  public ComparedShop {
    rows = List.copyOf(rows);
  }

  ComparedShop whileRunning(boolean runs) {
    return new ComparedShop(analysis, report, comparison, rows, runs);
  }
}
