/** A baseline in the terms of today's problem, and what it costs to depart from it. */
@NullMarked
package org.shopwright.engine.internal.baseline;

import org.jspecify.annotations.NullMarked;
