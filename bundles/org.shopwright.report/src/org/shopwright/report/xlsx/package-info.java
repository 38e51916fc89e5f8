/** Writes Office Open XML workbooks. It knows nothing of shops. */
@NullMarked
package org.shopwright.report.xlsx;

import org.jspecify.annotations.NullMarked;
