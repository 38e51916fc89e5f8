/** From text to the EMF model, with advice where the text is broken. */
@NullMarked
package org.shopwright.language.syntax;

import org.jspecify.annotations.NullMarked;
