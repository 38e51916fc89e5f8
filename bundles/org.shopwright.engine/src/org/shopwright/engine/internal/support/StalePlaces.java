package org.shopwright.engine.internal.support;

/** The places of an order that are yet to be retimed, which are taken from the front. */
public final class StalePlaces {
  /** One bit for each place, shifted by one so that place -1 has a harmless bit. */
  private final long[] bits;

  private final int size;
  private int lastBit;

  /** Makes an empty set for so many places. */
  public StalePlaces(int size) {
    this.size = size;
    bits = new long[size / Long.SIZE + 1];
  }

  /** Begins anew, once all places have been taken. */
  public void begin() {
    lastBit = 0;
  }

  /** Adds a place; -1 is ignored. */
  public void mark(int place) {
    int bit = place + 1;
    bits[bit >>> 6] |= 1L << bit;
    lastBit = Math.max(lastBit, bit);
  }

  /** Returns the last place that has been marked since the beginning. */
  public int last() {
    return lastBit - 1;
  }

  /**
   * Removes and returns the first place from this one on; the number of places if there is none.
   */
  public int take(int from) {
    int word = (from + 1) >>> 6;
    long found = bits[word] & -1L << (from + 1);
    while (found == 0) {
      if (++word > lastBit >>> 6) {
        return size;
      }
      found = bits[word];
    }
    bits[word] = found & found - 1;
    return word * Long.SIZE + Long.numberOfTrailingZeros(found) - 1;
  }
}
