/** The engine's violations in a planner's words, on the text at fault. */
@NullMarked
package org.shopwright.language.wording;

import org.jspecify.annotations.NullMarked;
