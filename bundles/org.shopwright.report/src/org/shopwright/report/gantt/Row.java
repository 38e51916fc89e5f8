package org.shopwright.report.gantt;

/** One line of bars, in order of time, none of which overlaps another. */
public final class Row {
  private final int owner;
  private final String name;
  private final boolean overflow;
  private final int[] operations;
  private final long[] starts;
  private final long[] ends;

  Row(Gantt gantt, int owner, String name, boolean overflow, int[] operations) {
    this.owner = owner;
    this.name = name;
    this.overflow = overflow;
    this.operations = operations;
    starts = new long[operations.length];
    ends = new long[operations.length];
    for (int i = 0; i < operations.length; i++) {
      starts[i] = gantt.start(operations[i]);
      ends[i] = gantt.end(operations[i]);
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
