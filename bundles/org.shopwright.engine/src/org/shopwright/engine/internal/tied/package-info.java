/** Ruin and recreate for shops whose steps are tied by greatest lags, as in no-wait scheduling. */
@NullMarked
package org.shopwright.engine.internal.tied;

import org.jspecify.annotations.NullMarked;
