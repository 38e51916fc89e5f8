/**
 * A search on one sequence for each unit: each machine, person, head of a crew and tool. It times a
 * move by following only the delays that it causes, so it can improve a large shop with resources,
 * and mend a baseline.
 */
@NullMarked
package org.shopwright.engine.internal.units;

import org.jspecify.annotations.NullMarked;
