/** The SWT widget that shows a chart and takes the mouse and the keys. It needs no workbench. */
@NullMarked
package org.shopwright.ui.chart;

import org.jspecify.annotations.NullMarked;
