/** The independent judge of plans and schedules; it shares no timing code with the solvers. */
@NullMarked
package org.shopwright.engine.internal.check;

import org.jspecify.annotations.NullMarked;
