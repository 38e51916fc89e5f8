/** The latest analysis and schedule of each shop file, kept up to date in the background. */
@NullMarked
package org.shopwright.ui.state;

import org.jspecify.annotations.NullMarked;
