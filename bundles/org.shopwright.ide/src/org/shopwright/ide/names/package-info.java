/** What each name in a text stands for, and the services that need no more than that. */
@NullMarked
package org.shopwright.ide.names;

import org.jspecify.annotations.NullMarked;
