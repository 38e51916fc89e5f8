/** Coordinates the search: its budget, its threads, and which method runs when. */
@NullMarked
package org.shopwright.engine.internal.search;

import org.jspecify.annotations.NullMarked;
