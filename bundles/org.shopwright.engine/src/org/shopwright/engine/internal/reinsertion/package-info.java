/**
 * Mends a baseline on machine sequences: it takes a few jobs out, and puts each back where delays
 * and changes together cost least.
 */
@NullMarked
package org.shopwright.engine.internal.reinsertion;

import org.jspecify.annotations.NullMarked;
