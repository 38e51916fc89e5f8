/** Lays a shop's text out: one entry a line, in columns. Only white space ever changes. */
@NullMarked
package org.shopwright.language.formatting;

import org.jspecify.annotations.NullMarked;
