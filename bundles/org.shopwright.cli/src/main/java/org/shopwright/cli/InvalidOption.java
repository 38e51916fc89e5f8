package org.shopwright.cli;

import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.model.InvalidValueException;

/** An option's value that turns out not to suit the shop. */
final class InvalidOption extends Exception {
  private static final long serialVersionUID = 1;

  InvalidOption(String option, String why) {
    super("Invalid value for option '" + option + "': " + why);
  }

  InvalidOption(String option, InvalidValueException cause) {
    super("Invalid value for option '" + option + "': " + cause.getMessage(), cause);
  }

  /** For a question about the shop that cannot be answered. */
  InvalidOption(EditRefusedException cause) {
    super(cause.getMessage(), cause);
  }
}
