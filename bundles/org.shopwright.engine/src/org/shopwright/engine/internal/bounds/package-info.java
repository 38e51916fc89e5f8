/** Lower bounds on the makespan and on the weighted tardiness. */
@NullMarked
package org.shopwright.engine.internal.bounds;

import org.jspecify.annotations.NullMarked;
