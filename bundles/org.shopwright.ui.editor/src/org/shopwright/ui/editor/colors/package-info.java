/** Syntax colours. */
@NullMarked
package org.shopwright.ui.editor.colors;

import org.jspecify.annotations.NullMarked;
