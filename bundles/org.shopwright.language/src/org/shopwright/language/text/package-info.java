/** Text without grammar: decoding, positions, names and spelling. */
@NullMarked
package org.shopwright.language.text;

import org.jspecify.annotations.NullMarked;
