/** The preference page. */
@NullMarked
package org.shopwright.ui.editor.preferences;

import org.jspecify.annotations.NullMarked;
