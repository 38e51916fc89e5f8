package org.shopwright.cli;

import java.util.function.BooleanSupplier;

/** The user's Ctrl-C. */
@FunctionalInterface
public interface Interrupt {
  /** From now on Ctrl-C does not end the command, but makes the returned supplier true. */
  BooleanSupplier intercept();
}
