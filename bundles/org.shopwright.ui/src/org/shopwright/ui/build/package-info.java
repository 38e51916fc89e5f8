/** The nature and the builder, which turn schedules into markers and report files. */
@NullMarked
package org.shopwright.ui.build;

import org.jspecify.annotations.NullMarked;
