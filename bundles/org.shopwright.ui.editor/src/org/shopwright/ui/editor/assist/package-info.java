/** Autocomplete, hover and code minings. */
@NullMarked
package org.shopwright.ui.editor.assist;

import org.jspecify.annotations.NullMarked;
