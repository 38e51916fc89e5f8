/**
 * What the grammar cannot say about each keyword: its value, its help, and its place in a layout.
 */
@NullMarked
package org.shopwright.language.clauses;

import org.jspecify.annotations.NullMarked;
