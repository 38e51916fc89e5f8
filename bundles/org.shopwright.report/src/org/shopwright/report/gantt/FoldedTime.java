package org.shopwright.report.gantt;

import java.util.Arrays;
import java.util.List;
import org.shopwright.engine.problem.Interval;

/**
 * A time axis on which some stretches take no room. A moment's <em>position</em> is the moment less
 * all that is folded away before it.
 */
public final class FoldedTime {
  public static final FoldedTime NONE = new FoldedTime(List.of());

  private final List<Interval> folds;
  private final double[] starts;
  private final double[] positions;

  /** For each fold, the length of all up to and including it. */
  private final double[] hidden;

  /** The folds must be in order, and must not touch. */
  FoldedTime(List<Interval> folds) {
    this.folds = List.copyOf(folds);
    starts = folds.stream().mapToDouble(Interval::start).toArray();
    positions = new double[starts.length];
    hidden = new double[starts.length];
    double sum = 0;
    for (int i = 0; i < starts.length; i++) {
      positions[i] = starts[i] - sum;
      sum += folds.get(i).length();
      hidden[i] = sum;
    }
  }

  public List<Interval> folds() {
    return folds;
  }

  double position(double time) {
    int fold = lastUpTo(starts, time);
    return fold < 0 ? time : Math.max(positions[fold], time - hidden[fold]);
  }

  /** The moment at a position; at a fold, its end. */
  double time(double position) {
    int fold = lastUpTo(positions, position);
    return fold < 0 ? position : position + hidden[fold];
  }

  /** The moment that lies as far from one moment on the axis as a third does from a second. */
  public double shifted(double moment, double from, double to) {
    return time(position(moment) + position(to) - position(from));
  }

  /** The first moment from one on that is not folded away. */
  long firstShown(long time) {
    int fold = lastUpTo(starts, time);
    return fold < 0 ? time : Math.max(time, folds.get(fold).end());
  }

  /** The folds that begin between two moments. */
  List<Interval> between(double from, double to) {
    return folds.subList(lastUpTo(starts, from) + 1, lastUpTo(starts, Math.max(from, to)) + 1);
  }

  private static int lastUpTo(double[] sorted, double value) {
    int found = Arrays.binarySearch(sorted, value);
    return found >= 0 ? found : -2 - found;
  }
}
