package org.shopwright.cli;

import org.shopwright.language.model.InvalidValueException;

/** An option's value that turns out not to suit the shop. */
final class InvalidOption extends Exception {
  private static final long serialVersionUID = 1;

  InvalidOption(String option, InvalidValueException cause) {
    super("Invalid value for option '" + option + "': " + cause.getMessage(), cause);
  }
}
