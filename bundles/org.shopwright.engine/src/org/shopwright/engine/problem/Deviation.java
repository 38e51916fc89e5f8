package org.shopwright.engine.problem;

/**
 * A stretch of time in which the repeating shifts do not apply.
 *
 * @param span when
 * @param works whether all of it is working time; otherwise none of it is
 */
public record Deviation(Interval span, boolean works) {}
