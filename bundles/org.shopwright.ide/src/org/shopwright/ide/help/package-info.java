/** Explains the text: hovers, and the hints that show a schedule in it. */
@NullMarked
package org.shopwright.ide.help;

import org.jspecify.annotations.NullMarked;
