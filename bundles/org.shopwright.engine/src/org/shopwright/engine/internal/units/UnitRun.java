package org.shopwright.engine.internal.units;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.shopwright.engine.internal.search.Budget;

/**
 * How long to search, and whom to tell of progress.
 *
 * @param budget the work or the time to spend
 * @param seed chooses the random numbers
 * @param cancelled polled from every thread
 * @param listener told the best solution again and again, on the calling thread
 */
public record UnitRun(
    Budget budget, long seed, BooleanSupplier cancelled, Consumer<UnitSolution> listener) {}
