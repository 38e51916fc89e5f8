/** Declarations, occurrences, outline and folding. */
@NullMarked
package org.shopwright.ui.editor.navigation;

import org.jspecify.annotations.NullMarked;
