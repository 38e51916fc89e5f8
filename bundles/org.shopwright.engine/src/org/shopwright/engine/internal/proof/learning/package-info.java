/** A solver that learns clauses about bounds on whole numbers. It knows no shop. */
@NullMarked
package org.shopwright.engine.internal.proof.learning;

import org.jspecify.annotations.NullMarked;
