/** Indentation, brackets, and the commands that change the text. */
@NullMarked
package org.shopwright.ui.editor.typing;

import org.jspecify.annotations.NullMarked;
