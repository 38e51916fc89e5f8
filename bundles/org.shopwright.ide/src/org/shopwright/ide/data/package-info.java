/** What the editor services answer: plain values whose offsets count UTF-16 units from 0. */
@NullMarked
package org.shopwright.ide.data;

import org.jspecify.annotations.NullMarked;
