/** What a run found, and the formats that it is written in. */
@NullMarked
package org.shopwright.report;

import org.jspecify.annotations.NullMarked;
