/** The {@code shop} command. */
@NullMarked
package org.shopwright.cli;

import org.jspecify.annotations.NullMarked;
