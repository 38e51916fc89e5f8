/** Reads CSV files and workbooks as rows of text. */
@NullMarked
package org.shopwright.importers.table;

import org.jspecify.annotations.NullMarked;
