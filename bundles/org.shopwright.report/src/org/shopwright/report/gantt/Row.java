package org.shopwright.report.gantt;

import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.shopwright.report.gantt.PastWork.PastBar;

/** One line of bars, in order of time, none of which overlaps another; or a strip of load. */
public final class Row {
  private final RowOwner owner;
  private final boolean overflow;
  private final boolean load;
  private final boolean lanesForPast;
  private final int[] operations;
  private final long[] starts;
  private final long[] ends;
  private final byte[] kinds;
  private final BitSet changeovers = new BitSet();
  private final Set<PastBar> past = Collections.newSetFromMap(new IdentityHashMap<>(0));

  Row(RowOwner owner, boolean overflow, boolean load, List<Lanes.LaneBar> lane, BitSet picked) {
    this.owner = owner;
    this.overflow = overflow;
    this.load = load;
    lanesForPast = owner.hasLanes();
    Gantt gantt = owner.gantt();
    lane.forEach(bar -> bar.past().ifPresent(past::add));
    List<Lanes.LaneBar> bars = lane.stream().filter(bar -> bar.operation() >= 0).toList();
    operations = new int[bars.size()];
    starts = new long[operations.length];
    ends = new long[operations.length];
    kinds = new byte[operations.length];
    for (int i = 0; i < operations.length; i++) {
      Lanes.LaneBar bar = bars.get(i);
      int operation = bar.operation();
      operations[i] = operation;
      starts[i] = bar.start();
      ends[i] = bar.end();
      changeovers.set(i, bar.changeover());
      for (int step : owner.stepsOf(operation)) {
        kinds[i] |=
            (byte)
                ((gantt.isLateWork(step) ? 1 : 0)
                    | (gantt.isFlagged(step) ? 2 : 0)
                    | (gantt.isCritical(step) ? 4 : 0)
                    | (picked.get(step) ? 8 : 0));
      }
    }
  }

  /** The index of the row's machine, resource or job. */
  public int owner() {
    return owner.index();
  }

  public RowKind kind() {
    return owner.kind();
  }

  public RowOwner of() {
    return owner;
  }

  /** The owner's name, fit to be drawn; a group's with the number of its members. */
  public String name() {
    return owner.name() + (kind() == RowKind.GROUP ? " (" + owner.members().size() + ")" : "");
  }

  /** Whether it is about people or tools, by themselves or as a group. */
  boolean isOfResources() {
    return kind() == RowKind.GROUP
        ? !owner.gantt().groups().get(owner()).ofMachines()
        : kind() == RowKind.RESOURCE;
  }

  /** Whether the row shows its owner's load in place of bars. */
  public boolean isLoad() {
    return load;
  }

  /** The row's bars of what has happened that touch a stretch of time, by their start. */
  public List<PastBar> past(double from, double to) {
    List<PastBar> bars = owner.gantt().past().in(kind(), owner(), from, to);
    bars.removeIf(bar -> lanesForPast ? !past.contains(bar) : overflow);
    return bars;
  }

  /** Whether a resource's bar is the changeover before its operation. */
  public boolean isChangeover(int position) {
    return changeovers.get(position);
  }

  /** Whether the row continues the one above, with bars that overlap those or with their load. */
  public boolean isOverflow() {
    return overflow;
  }

  public int size() {
    return operations.length;
  }

  /** Whether its bars are loads, each of which stands for all its steps. */
  public boolean hasBatches() {
    return kind() == RowKind.MACHINE && !owner.gantt().text().flow().loadsOn(owner()).isEmpty();
  }

  /** A bar's step; of a load, the first. */
  public int operation(int position) {
    return operations[position];
  }

  /** The step at a height in a bar: in a load, the one whose layer is there. */
  int stepAt(int position, Box bar, int y) {
    Gantt gantt = owner.gantt();
    return gantt
        .text()
        .flow()
        .load(operations[position])
        .filter(unused -> hasBatches())
        .map(it -> new BatchLayers(gantt.problem(), it).at(bar, y))
        .orElse(operations[position]);
  }

  public long start(int position) {
    return starts[position];
  }

  public long end(int position) {
    return ends[position];
  }

  /** A bit that bars with the same marks share, so that only one of them is painted in a pixel. */
  int marks(int position) {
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

  /** The position of the bar at a moment or within reach of it, or -1. One of no length wins. */
  int within(double reach, double time) {
    for (int near = firstEndingFrom(time - reach);
        near < size() && ends[near] <= time + reach;
        near++) {
      if (starts[near] == ends[near]) {
        return near;
      }
    }
    int position = size() == 0 ? -1 : nearest(time);
    return position >= 0 && starts[position] <= time + reach && ends[position] >= time - reach
        ? position
        : -1;
  }

  /** The position of the bar nearest to a moment, in a row that is not empty. */
  int nearest(double time) {
    int next = Math.min(firstEndingFrom(time), ends.length - 1);
    return next > 0 && time - ends[next - 1] < starts[next] - time ? next - 1 : next;
  }
}
