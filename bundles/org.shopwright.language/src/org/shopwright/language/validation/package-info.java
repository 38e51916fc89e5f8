/** The checks of a model, one class a topic. */
@NullMarked
package org.shopwright.language.validation;

import org.jspecify.annotations.NullMarked;
