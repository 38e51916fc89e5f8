/** The Orders view and the Load view, which list what the Gantt view charts. */
@NullMarked
package org.shopwright.ui.lists;

import org.jspecify.annotations.NullMarked;
