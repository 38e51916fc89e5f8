/** Help Contents and the help of dialogs: the manual, which the build makes from docs/. */
@NullMarked
package org.shopwright.ui.editor.help;

import org.jspecify.annotations.NullMarked;
