/** Which names a reference can see, and the linker that resolves it. */
@NullMarked
package org.shopwright.language.scoping;

import org.jspecify.annotations.NullMarked;
