/** Schedules a job shop: start at {@link org.shopwright.engine.Scheduler}. */
@NullMarked
package org.shopwright.engine;

import org.jspecify.annotations.NullMarked;
