package org.shopwright.report.gantt;

import java.util.BitSet;

/** One line of bars, in order of time, none of which overlaps another. */
public final class Row {
  private final int owner;
  private final String name;
  private final boolean overflow;
  private final int[] operations;
  private final long[] starts;
  private final long[] ends;
  private final byte[] kinds;

  Row(Gantt gantt, int owner, String name, boolean overflow, int[] operations, BitSet picked) {
    this.owner = owner;
    this.name = name;
    this.overflow = overflow;
    this.operations = operations;
    starts = new long[operations.length];
    ends = new long[operations.length];
    kinds = new byte[operations.length];
    for (int i = 0; i < operations.length; i++) {
      int operation = operations[i];
      starts[i] = gantt.start(operation);
      ends[i] = gantt.end(operation);
      kinds[i] =
          (byte)
              ((gantt.isLateWork(operation) ? 1 : 0)
                  | (gantt.isFlagged(operation) ? 2 : 0)
                  | (gantt.isCritical(operation) ? 4 : 0)
                  | (picked.get(operation) ? 8 : 0));
    }
  }

  /** The index of the row's machine, or of its job. */
  public int owner() {
    return owner;
  }

  /** The owner's name, fit to be drawn. */
  public String name() {
    return name;
  }

  /** Whether the row continues the one above, with bars that a broken plan makes overlap there. */
  public boolean isOverflow() {
    return overflow;
  }

  public int size() {
    return operations.length;
  }

  public int operation(int position) {
    return operations[position];
  }

  long start(int position) {
    return starts[position];
  }

  long end(int position) {
    return ends[position];
  }

  /** A bit that bars with the same marks share, so that only one of them is painted in a pixel. */
  int kind(int position) {
    return 1 << kinds[position];
  }

  /** The position of the first bar that ends at or after a moment; the size if there is none. */
  int firstEndingFrom(double time) {
    int low = 0;
    int high = ends.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ends[middle] < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The position of the bar nearest to a moment, in a row that is not empty. */
  int nearest(double time) {
    int next = Math.min(firstEndingFrom(time), ends.length - 1);
    return next > 0 && time - ends[next - 1] < starts[next] - time ? next - 1 : next;
  }
}
