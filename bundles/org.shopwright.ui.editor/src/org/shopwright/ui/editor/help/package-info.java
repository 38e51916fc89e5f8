/** Help Contents, the help key and the dialogs' "?": the manual, which the build makes from docs/. */
@NullMarked
package org.shopwright.ui.editor.help;

import org.jspecify.annotations.NullMarked;
