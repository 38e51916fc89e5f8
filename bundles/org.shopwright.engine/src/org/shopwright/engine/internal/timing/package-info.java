/** The one timing model of the solvers: from machine sequence lists to start times. */
@NullMarked
package org.shopwright.engine.internal.timing;

import org.jspecify.annotations.NullMarked;
