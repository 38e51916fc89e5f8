package org.shopwright.engine.internal.search;

import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Solution;

/**
 * How far a search has come.
 *
 * @param solution the best that it has found
 * @param bound a cost that no schedule can beat in any of its parts
 */
public record BoundedSolution(Solution solution, Cost bound) {}
