/** What the scheduler answers: a schedule, its bounds, violations and reasons for lateness. */
@NullMarked
package org.shopwright.engine.result;

import org.jspecify.annotations.NullMarked;
