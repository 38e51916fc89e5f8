/** Reads the tables about the plant: machines, people, shifts and changeovers. */
@NullMarked
package org.shopwright.importers.plant;

import org.jspecify.annotations.NullMarked;
