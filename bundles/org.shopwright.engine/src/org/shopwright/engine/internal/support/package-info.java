/** Tools that know nothing of shops: a heap, random numbers and a count of work. */
@NullMarked
package org.shopwright.engine.internal.support;

import org.jspecify.annotations.NullMarked;
