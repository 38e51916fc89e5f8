package org.shopwright.engine.result;

import org.shopwright.engine.problem.Interval;

/**
 * A stretch of time in which work takes units of a resource. People are not in use while it pauses.
 *
 * @param resource the resource's index
 * @param operation the operation that takes them, or whose changeover does
 * @param forChangeover which of the two
 * @param span when
 * @param units how many
 */
public record ResourceUse(
    int resource, int operation, boolean forChangeover, Interval span, int units) {}
