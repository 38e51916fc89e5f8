/** Why a schedule ends when it does. */
@NullMarked
package org.shopwright.engine.internal.explain;

import org.jspecify.annotations.NullMarked;
