package org.shopwright.importers.cells;

/**
 * A due date, release or weight that one of a job's rows gives.
 *
 * @param text as a {@code .shop} file writes it
 * @param size for comparing; for a date, the seconds since 1970 on the shop's wall clock
 */
public record JobValue(String text, long size, boolean isDate, Cell cell) {}
