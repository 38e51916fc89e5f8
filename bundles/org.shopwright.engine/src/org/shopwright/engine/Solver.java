package org.shopwright.engine;

/** The ways to make a schedule. */
public enum Solver {
  /** The improving search. */
  SEARCH,
  /** Zhang's sequence list algorithm alone. */
  SEQUENCE_LIST,
  /**
   * The search, and then an {@link Optimizer} that proves or improves its result, for 60 s unless
   * there is a time limit. That is the one in the settings, or else the first that is installed as
   * a service, such as {@code org.shopwright.exact}. With a baseline, a valid schedule stays as the
   * search leaves it, and gains only its bounds and its proof.
   */
  EXACT
}
