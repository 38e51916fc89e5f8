/** What an import lets its caller choose. */
@NullMarked
package org.shopwright.importers.options;

import org.jspecify.annotations.NullMarked;
