package org.shopwright.ide.data;

/** Refuses a new name. The message is written for the user. */
public final class RenameException extends Exception {
  /** The message where the caret is on no name. */
  public static final String NO_NAME = "There is no name here to rename.";

  private static final long serialVersionUID = 1L;

  public RenameException(String message) {
    super(message);
  }
}
