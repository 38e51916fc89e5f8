/** The formats that a report is written in. */
@NullMarked
package org.shopwright.report.format;

import org.jspecify.annotations.NullMarked;
