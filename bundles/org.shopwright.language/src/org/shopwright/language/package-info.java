/** The pipeline from a shop's text to its report, and its bindings to Xtext. */
@NullMarked
package org.shopwright.language;

import org.jspecify.annotations.NullMarked;
