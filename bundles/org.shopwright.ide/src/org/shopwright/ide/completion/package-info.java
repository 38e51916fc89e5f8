/** Proposes what fits at the caret, from the grammar's positions and the names in the text. */
@NullMarked
package org.shopwright.ide.completion;

import org.jspecify.annotations.NullMarked;
