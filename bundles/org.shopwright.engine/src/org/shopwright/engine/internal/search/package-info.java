/** The improving search: tabu search under a population with path relinking. */
@NullMarked
package org.shopwright.engine.internal.search;

import org.jspecify.annotations.NullMarked;
