package org.shopwright.exact.time;

/** The model would take more memory than is safe, or numbers that the solver cannot hold. */
public final class ModelTooLarge extends RuntimeException {
  public ModelTooLarge() {
    super("The shop is too large for the exact solver.");
  }
}
