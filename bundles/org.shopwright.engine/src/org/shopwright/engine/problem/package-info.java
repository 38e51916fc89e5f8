/**
 * What is to be scheduled: machines, resources, jobs with their choices and lags, pins and goals.
 */
@NullMarked
package org.shopwright.engine.problem;

import org.jspecify.annotations.NullMarked;
