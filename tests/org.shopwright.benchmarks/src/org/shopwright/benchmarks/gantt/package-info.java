/** Measures the Gantt painter and the reports on large shops. */
@NullMarked
package org.shopwright.benchmarks.gantt;

import org.jspecify.annotations.NullMarked;
