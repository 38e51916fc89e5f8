/** The exact search for bottlenecks: a branch and bound on the beginnings of schedules. */
@NullMarked
package org.shopwright.engine.internal.proof.prefixes;

import org.jspecify.annotations.NullMarked;
