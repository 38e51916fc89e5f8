/**
 * Folds a scenario into a copy of its shop's model, and checks what only a scenario can get wrong.
 */
@NullMarked
package org.shopwright.language.scenarios;

import org.jspecify.annotations.NullMarked;
