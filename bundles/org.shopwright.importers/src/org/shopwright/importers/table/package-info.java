/** Tables as rows of text, and CSV files with their code pages. */
@NullMarked
package org.shopwright.importers.table;

import org.jspecify.annotations.NullMarked;
