/** Starting points: dispatch rules, and schedules between and around known ones. */
@NullMarked
package org.shopwright.engine.internal.search.construction;

import org.jspecify.annotations.NullMarked;
