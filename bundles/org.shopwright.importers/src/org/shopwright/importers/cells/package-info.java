/** What a header or a cell says: names, numbers, times and dates. */
@NullMarked
package org.shopwright.importers.cells;

import org.jspecify.annotations.NullMarked;
