package org.shopwright.importers;

import org.shopwright.report.SourceId;

/**
 * The cell from which a piece of imported text comes. Rows and columns count from 1.
 *
 * @param sheet empty unless the file is a workbook
 */
public record RowOrigin(SourceId source, String sheet, int row, int column) {}
