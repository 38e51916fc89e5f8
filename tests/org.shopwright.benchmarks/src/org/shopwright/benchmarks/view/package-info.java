/** How fast the Gantt view paints. */
@NullMarked
package org.shopwright.benchmarks.view;

import org.jspecify.annotations.NullMarked;
