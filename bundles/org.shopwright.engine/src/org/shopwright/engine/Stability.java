package org.shopwright.engine;

/** How firmly a schedule holds to its baseline: how much a change must gain to be made. */
public enum Stability {
  /** A small gain is enough. */
  LOW,
  /** A change must clearly pay. */
  NORMAL,
  /** Only a large gain is worth a change. */
  HIGH
}
