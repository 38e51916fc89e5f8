/** Which moves are taken: tabu search for the makespan, annealing for sums. */
@NullMarked
package org.shopwright.engine.internal.search.acceptance;

import org.jspecify.annotations.NullMarked;
