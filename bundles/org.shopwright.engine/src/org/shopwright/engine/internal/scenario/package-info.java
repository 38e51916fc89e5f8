/** Carries a shop's schedule into a changed shop, and tells what the change itself has gained. */
@NullMarked
package org.shopwright.engine.internal.scenario;

import org.jspecify.annotations.NullMarked;
