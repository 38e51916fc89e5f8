/** Wizards that create and import shops. */
@NullMarked
package org.shopwright.ui.editor.wizards;

import org.jspecify.annotations.NullMarked;
