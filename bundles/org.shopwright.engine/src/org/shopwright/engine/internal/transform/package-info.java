/** Copies of a problem, renumbered or relaxed, and schedules carried from one copy to another. */
@NullMarked
package org.shopwright.engine.internal.transform;

import org.jspecify.annotations.NullMarked;
