/** Indents as one types. It reads only the lines around the caret, so a UI thread may call it. */
@NullMarked
package org.shopwright.ide.typing;

import org.jspecify.annotations.NullMarked;
