/** A shop and its scenarios side by side, as figures and as the cells of a table. */
@NullMarked
package org.shopwright.report.comparison;

import org.jspecify.annotations.NullMarked;
