package org.shopwright.language.model;

import org.shopwright.language.problems.Code;
import org.shopwright.language.text.Names;

/** A number, time or date that cannot be taken. The message is for the user. */
public final class InvalidValueException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Code code;

  /** The first {@code %s} of the message stands for the value as written. */
  InvalidValueException(Code code, String written, String message) {
    super(message.replace("%s", Names.cited(written)), null, false, false);
    this.code = code;
  }

  public Code code() {
    return code;
  }
}
