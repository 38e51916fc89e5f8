/** Tells what each table holds, and brings every layout into one form: a list of entries. */
@NullMarked
package org.shopwright.importers.layouts;

import org.jspecify.annotations.NullMarked;
