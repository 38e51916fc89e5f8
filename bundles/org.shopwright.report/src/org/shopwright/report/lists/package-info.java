/** The tables that a planner works from: the orders, and the load by day or week. */
@NullMarked
package org.shopwright.report.lists;

import org.jspecify.annotations.NullMarked;
