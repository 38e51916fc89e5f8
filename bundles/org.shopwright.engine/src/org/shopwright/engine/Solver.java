package org.shopwright.engine;

/** The ways to make a schedule. */
public enum Solver {
  /** The improving search. */
  SEARCH,
  /** Zhang's sequence list algorithm alone. */
  SEQUENCE_LIST
}
