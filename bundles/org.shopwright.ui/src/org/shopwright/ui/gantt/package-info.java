/** The Gantt view, which ties the chart to the active editor. */
@NullMarked
package org.shopwright.ui.gantt;

import org.jspecify.annotations.NullMarked;
