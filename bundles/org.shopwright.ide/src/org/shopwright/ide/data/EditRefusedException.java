package org.shopwright.ide.data;

/** Refuses an edit. The message is written for the user. */
public final class EditRefusedException extends Exception {
  private static final long serialVersionUID = 1L;

  public EditRefusedException(String message) {
    super(message);
  }
}
