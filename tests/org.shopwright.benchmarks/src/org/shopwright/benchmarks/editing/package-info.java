/** Measures the editor services and the language server. */
@NullMarked
package org.shopwright.benchmarks.editing;

import org.jspecify.annotations.NullMarked;
