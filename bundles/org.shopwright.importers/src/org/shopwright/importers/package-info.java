/** Turns spreadsheets and benchmark files into {@code .shop} text. */
@NullMarked
package org.shopwright.importers;

import org.jspecify.annotations.NullMarked;
