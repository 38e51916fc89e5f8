/**
 * What {@code use} reaches: it parses the other files, and has the importers turn tables into text.
 */
@NullMarked
package org.shopwright.language.uses;

import org.jspecify.annotations.NullMarked;
