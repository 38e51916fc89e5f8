/** What the EMF model means: its names, times and places in the text. */
@NullMarked
package org.shopwright.language.model;

import org.jspecify.annotations.NullMarked;
