/**
 * An imported shop before it is text, its writer, and the map from that text to the file's rows.
 */
@NullMarked
package org.shopwright.importers.draft;

import org.jspecify.annotations.NullMarked;
