/** The Gantt chart's layout and painting, free of any toolkit. */
@NullMarked
package org.shopwright.report.gantt;

import org.jspecify.annotations.NullMarked;
