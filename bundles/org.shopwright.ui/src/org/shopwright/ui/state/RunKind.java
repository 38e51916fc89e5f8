package org.shopwright.ui.state;

/** What a run is asked to do. No later run would find the result of any but the first again. */
public enum RunKind {
  /** What the header says. */
  USUAL,
  /** Search Longer. */
  LONGER,
  /** Prove This Schedule. */
  PROOF
}
