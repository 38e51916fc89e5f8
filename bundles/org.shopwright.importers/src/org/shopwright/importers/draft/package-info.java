/** The shop that a reader found, its text, and the way back from that text to the file's rows. */
@NullMarked
package org.shopwright.importers.draft;

import org.jspecify.annotations.NullMarked;
