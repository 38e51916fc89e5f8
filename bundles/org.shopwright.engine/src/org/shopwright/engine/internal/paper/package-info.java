/** Zhang's sequence list algorithm, step by step. */
@NullMarked
package org.shopwright.engine.internal.paper;

import org.jspecify.annotations.NullMarked;
