/** Calendars up to a horizon, the ways to do a step, and when each step may run. */
@NullMarked
package org.shopwright.exact.time;

import org.jspecify.annotations.NullMarked;
