/** The moves from one solution to the next, and what each would cost. */
@NullMarked
package org.shopwright.engine.internal.search.neighbourhood;

import org.jspecify.annotations.NullMarked;
