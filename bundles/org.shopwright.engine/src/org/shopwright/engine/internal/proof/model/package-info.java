/** A shop, or a part of one, as the exact searches see it. */
@NullMarked
package org.shopwright.engine.internal.proof.model;

import org.jspecify.annotations.NullMarked;
