/** Reads the layouts of the published job shop benchmarks. */
@NullMarked
package org.shopwright.importers.benchmark;

import org.jspecify.annotations.NullMarked;
