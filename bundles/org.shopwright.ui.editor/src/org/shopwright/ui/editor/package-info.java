/**
 * Binds Eclipse's Generic Editor to the shop services; this package holds what the bindings share.
 */
@NullMarked
package org.shopwright.ui.editor;

import org.jspecify.annotations.NullMarked;
