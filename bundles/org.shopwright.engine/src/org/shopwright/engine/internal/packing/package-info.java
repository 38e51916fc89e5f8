/**
 * A genetic algorithm for the makespan where steps only compete for pools, as in project
 * scheduling.
 */
@NullMarked
package org.shopwright.engine.internal.packing;

import org.jspecify.annotations.NullMarked;
