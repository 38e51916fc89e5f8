/** What cannot work, found before any solving. */
@NullMarked
package org.shopwright.engine.internal.diagnosis;

import org.jspecify.annotations.NullMarked;
