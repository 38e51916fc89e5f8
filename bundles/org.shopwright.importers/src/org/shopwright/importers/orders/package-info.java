/** Reads a table that has a row for each operation. */
@NullMarked
package org.shopwright.importers.orders;

import org.jspecify.annotations.NullMarked;
