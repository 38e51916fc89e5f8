/** Proves small shops optimal or impossible, and finds the rules that conflict. */
@NullMarked
package org.shopwright.engine.internal.proof;

import org.jspecify.annotations.NullMarked;
