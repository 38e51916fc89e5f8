package org.shopwright.engine.internal.search;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.shopwright.engine.internal.bounds.HeadsAndTails;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Solution;

/**
 * The shop to search, when to stop, and whom to tell of progress.
 *
 * @param shop the shop
 * @param headsAndTails its heads and tails
 * @param bound a cost at which to stop, since none is lower
 * @param cancelled polled from every thread
 * @param listener told the best solution again and again, on the calling thread
 */
public record SearchContext(
    CompiledProblem shop,
    HeadsAndTails headsAndTails,
    Cost bound,
    BooleanSupplier cancelled,
    Consumer<Solution> listener) {}
