/** The editor services behind Xtext's service interfaces, and the module that binds them. */
@NullMarked
package org.shopwright.ide.bindings;

import org.jspecify.annotations.NullMarked;
