/**
 * What editors need for a shop of several files: the shop around a file, other files' problems, and
 * changes on disk.
 */
@NullMarked
package org.shopwright.ide.files;

import org.jspecify.annotations.NullMarked;
