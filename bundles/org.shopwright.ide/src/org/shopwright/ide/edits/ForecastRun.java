package org.shopwright.ide.edits;

import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Operation;

/**
 * One step's place in a forecast. For a step under way, {@code start} is when it goes on.
 *
 * @param way its choice, narrowed to the baseline's people and tools
 */
record ForecastRun(Operation operation, Choice way, long start, long end) {
  int machine() {
    return way.machine();
  }
}
