package org.shopwright.report.xlsx;

import java.util.function.Function;

/**
 * One column of a sheet whose rows are of some type.
 *
 * @param width the characters that its cells need
 */
public record SheetColumn<T>(String heading, int width, Function<T, SheetValue> value) {}
