/** What would help: remedies for late orders, and a date to promise, each proved by a schedule. */
@NullMarked
package org.shopwright.ide.advice;

import org.jspecify.annotations.NullMarked;
