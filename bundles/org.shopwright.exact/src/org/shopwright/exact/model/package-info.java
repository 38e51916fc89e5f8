/** The rules of a shop as a CP-SAT model: start at {@code ShopModel}. */
@NullMarked
package org.shopwright.exact.model;

import org.jspecify.annotations.NullMarked;
