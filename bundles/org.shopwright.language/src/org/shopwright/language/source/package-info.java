/** The files that a shop is read from, and the interface through which each door supplies them. */
@NullMarked
package org.shopwright.language.source;

import org.jspecify.annotations.NullMarked;
