/** Identifiers, preferences and examples that all of the Eclipse integration shares. */
@NullMarked
package org.shopwright.ui;

import org.jspecify.annotations.NullMarked;
