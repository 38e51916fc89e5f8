/** Problems as you type, and their quick fixes. */
@NullMarked
package org.shopwright.ui.editor.problems;

import org.jspecify.annotations.NullMarked;
