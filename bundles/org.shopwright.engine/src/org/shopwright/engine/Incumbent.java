package org.shopwright.engine;

import java.util.Map;
import java.util.function.Supplier;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Schedule;

/**
 * A solver's best solution so far, not yet checked.
 *
 * @param schedule builds the schedule; most incumbents are replaced before anybody needs it
 * @param feasible whether the solver kept every pin and every greatest lag
 * @param bounds values that no schedule can beat; a missing goal counts as 0
 */
record Incumbent(Supplier<Schedule> schedule, boolean feasible, Map<Goal, Long> bounds) {}
