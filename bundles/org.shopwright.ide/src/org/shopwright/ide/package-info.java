/** The editor services of the shop language, free of any toolkit. */
@NullMarked
package org.shopwright.ide;

import org.jspecify.annotations.NullMarked;
