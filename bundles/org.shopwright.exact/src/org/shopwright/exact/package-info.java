/** Proves or improves a schedule with OR-Tools CP-SAT: start at {@code CpSatOptimizer}. */
@NullMarked
package org.shopwright.exact;

import org.jspecify.annotations.NullMarked;
