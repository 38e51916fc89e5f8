/** The comparison of scenarios, and the dialogs for advice and for a date to promise. */
@NullMarked
package org.shopwright.ui.whatif;

import org.jspecify.annotations.NullMarked;
