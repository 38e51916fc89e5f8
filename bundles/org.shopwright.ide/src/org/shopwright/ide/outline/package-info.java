/** The shape of a text, read from its model: outline and folds. */
@NullMarked
package org.shopwright.ide.outline;

import org.jspecify.annotations.NullMarked;
