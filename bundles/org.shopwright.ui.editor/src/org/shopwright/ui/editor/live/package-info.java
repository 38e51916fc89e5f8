/** Keeps the analysis of an open document up to date, off the UI thread. */
@NullMarked
package org.shopwright.ui.editor.live;

import org.jspecify.annotations.NullMarked;
