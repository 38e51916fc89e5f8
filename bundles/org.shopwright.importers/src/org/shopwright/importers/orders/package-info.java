/** Builds jobs, steps and progress from the entries, and puts the shop together. */
@NullMarked
package org.shopwright.importers.orders;

import org.jspecify.annotations.NullMarked;
