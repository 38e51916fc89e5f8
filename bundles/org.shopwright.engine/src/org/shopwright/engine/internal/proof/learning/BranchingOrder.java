package org.shopwright.engine.internal.proof.learning;

import java.util.Arrays;
import org.shopwright.engine.internal.support.WorkCounter;

/** Picks the open truth value that took most part in recent conflicts, as it was last set. */
final class BranchingOrder {
  private static final double GROWTH = 1 / 0.95;
  private static final double RESCALE_AT = 1e100;

  private final BoundTrail trail;
  private final WorkCounter counter;
  private int[] flags = new int[64];
  private int count;

  /** By variable, which is half its view. */
  private double[] activity = new double[64];

  private boolean[] wasTrue = new boolean[64];
  private double increment = 1;

  BranchingOrder(BoundTrail trail, WorkCounter counter) {
    this.trail = trail;
    this.counter = counter;
  }

  void add(int view, boolean isFlag) {
    if (view / 2 == activity.length) {
      activity = Arrays.copyOf(activity, view);
      wasTrue = Arrays.copyOf(wasTrue, view);
      flags = Arrays.copyOf(flags, view);
    }
    if (isFlag) {
      flags[count++] = view;
    }
  }

  void bump(int view) {
    activity[view / 2] += increment;
  }

  /** Lets all conflicts so far count a little less. */
  void age() {
    increment *= GROWTH;
    if (increment > RESCALE_AT) {
      increment /= RESCALE_AT;
      Arrays.setAll(activity, variable -> activity[variable] / RESCALE_AT);
    }
  }

  /** Notes the truth values that are about to be undone. */
  void remember(int keptLevel) {
    for (int event = trail.sizeAt(keptLevel); event < trail.size(); event++) {
      int view = trail.viewOf(event);
      wasTrue[view / 2] = view % 2 == 0;
    }
  }

  /** Returns the literal to decide, or {@link Atoms#TRUE} if none is open. */
  long next() {
    int best = 0;
    double most = -1;
    for (int i = 0; i < count; i++) {
      int view = flags[i];
      if (activity[view / 2] > most && trail.least(view) < trail.greatest(view)) {
        best = view;
        most = activity[view / 2];
      }
    }
    counter.spend(2L * count);
    return best == 0 || wasTrue[best / 2] ? Atoms.atLeast(best, 1) : Atoms.atMost(best, 0);
  }
}
