/** The language server: the editor services behind the Language Server Protocol. */
@NullMarked
package org.shopwright.ide.server;

import org.jspecify.annotations.NullMarked;
