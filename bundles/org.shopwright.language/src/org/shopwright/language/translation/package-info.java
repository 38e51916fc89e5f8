/** From a checked model to the engine's problem. */
@NullMarked
package org.shopwright.language.translation;

import org.jspecify.annotations.NullMarked;
