/** Changes to a text that keep its comments and layout: quick fixes, and edits of the plan. */
@NullMarked
package org.shopwright.ide.edits;

import org.jspecify.annotations.NullMarked;
