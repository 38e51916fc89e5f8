/**
 * The general path: a serial schedule generation scheme over resource profiles, and annealing over
 * its activity list.
 */
@NullMarked
package org.shopwright.engine.internal.serial;

import org.jspecify.annotations.NullMarked;
