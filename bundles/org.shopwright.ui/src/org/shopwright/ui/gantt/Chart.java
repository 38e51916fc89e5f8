package org.shopwright.ui.gantt;

import org.shopwright.report.Summary;
import org.shopwright.report.gantt.Legend;
import org.shopwright.report.gantt.Rows;
import org.shopwright.ui.state.ScheduledShop;

/**
 * A schedule laid out for the view.
 *
 * @param figures its {@link Summary#line line} of figures
 * @param changes what has changed since the baseline; empty without one
 */
record Chart(ScheduledShop outcome, Rows rows, Legend legend, String figures, String changes) {}
