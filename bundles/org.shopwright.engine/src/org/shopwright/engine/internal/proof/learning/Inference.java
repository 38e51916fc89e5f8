package org.shopwright.engine.internal.proof.learning;

/** A constraint that raises bounds, and says why when it is asked. */
interface Inference {
  /**
   * Adds literals that held before an event and imply this one, which may be weaker than the bound
   * that it set then.
   *
   * @param hint what it passed along with that bound
   */
  void explain(long literal, int event, long hint, AtomList into);
}
