/** The stable code of every kind of finding. */
@NullMarked
package org.shopwright.language.problems;

import org.jspecify.annotations.NullMarked;
