package org.shopwright.engine.internal.proof.learning;

import java.util.Arrays;

/** A list of literals that is used again and again. */
final class AtomList {
  private long[] literals = new long[64];
  private int size;

  void add(long literal) {
    if (size == literals.length) {
      literals = Arrays.copyOf(literals, 2 * size);
    }
    literals[size++] = literal;
  }

  long get(int index) {
    return literals[index];
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  long[] toArray() {
    return Arrays.copyOf(literals, size);
  }
}
