package org.shopwright.ui.gantt;

import java.util.List;
import org.shopwright.report.Headline;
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
    ScheduledShop outcome, Rows rows, Legend legend, List<String> figures, String changes) {}
