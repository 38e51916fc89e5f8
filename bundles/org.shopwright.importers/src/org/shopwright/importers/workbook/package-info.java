/** Reads the sheets of XLSX, XLS and ODS files as tables. */
@NullMarked
package org.shopwright.importers.workbook;

import org.jspecify.annotations.NullMarked;
