package org.shopwright.ide.advice;

import java.util.List;

/**
 * What would help against lateness.
 *
 * @param remedies the best first
 * @param verdict a sentence on how late the shop is, and on why there is no remedy if there is none
 */
public record Advice(List<Remedy> remedies, String verdict) {
  /** Keeps its own copy of the remedies. */
  public Advice {
    remedies = List.copyOf(remedies);
  }
}
