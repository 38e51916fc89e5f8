/** The exact search for any shop: its rules as clauses for the learning solver. */
@NullMarked
package org.shopwright.engine.internal.proof.clauses;

import org.jspecify.annotations.NullMarked;
