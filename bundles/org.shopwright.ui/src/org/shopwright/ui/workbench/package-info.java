/** Start-up, the content type and the perspective. */
@NullMarked
package org.shopwright.ui.workbench;

import org.jspecify.annotations.NullMarked;
