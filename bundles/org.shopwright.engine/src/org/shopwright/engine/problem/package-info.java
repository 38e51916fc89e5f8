/** What is to be scheduled: machines, jobs, their operations and pins. */
@NullMarked
package org.shopwright.engine.problem;

import org.jspecify.annotations.NullMarked;
