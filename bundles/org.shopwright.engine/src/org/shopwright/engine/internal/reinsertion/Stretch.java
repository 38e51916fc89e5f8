package org.shopwright.engine.internal.reinsertion;

/**
 * Consecutive steps of one job, to be taken out and put back.
 *
 * @param first the first of them
 * @param last the last of them
 */
record Stretch(int first, int last) {
  int length() {
    return last - first + 1;
  }
}
