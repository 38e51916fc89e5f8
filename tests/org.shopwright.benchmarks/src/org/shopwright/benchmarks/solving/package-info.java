/** Measures the solvers: how good their schedules are beside CP-SAT's, and how their time grows. */
@NullMarked
package org.shopwright.benchmarks.solving;

import org.jspecify.annotations.NullMarked;
