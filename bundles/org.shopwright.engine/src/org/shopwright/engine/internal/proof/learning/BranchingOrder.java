package org.shopwright.engine.internal.proof.learning;

import java.util.Arrays;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.WorkCounter;

/** Picks the open truth value that took most part in recent conflicts, as it was last set. */
final class BranchingOrder {
  private static final double GROWTH = 1 / 0.95;
  private static final double RESCALE_AT = 1e100;

  /** The least and the greatest share of a guide that a round leaves free. */
  private static final double LEAST_FREE = 0.15;

  private static final double MOST_FREE = 0.6;

  private static final int FREE_EVERY = 3;

  private final BoundTrail trail;
  private final WorkCounter counter;
  private int[] flags = new int[64];
  private int count;

  /** By variable, which is half its view. */
  private double[] activity = new double[64];

  private boolean[] wasTrue = new boolean[64];
  private double increment = 1;

  /**
   * Literals of a good solution, in order of time, and the part of them that is not followed now.
   */
  private long[] guide = {};

  private int freeFrom;
  private int freeTo;
  private int rounds;
  private final SplitMix64 random = new SplitMix64(0);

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

  void follow(long[] literals) {
    guide = literals.clone();
    rounds = 0;
    nextRound();
  }

  /** Most rounds search around one part of the guide; the others are free, so that proofs go on. */
  void nextRound() {
    boolean free = ++rounds % FREE_EVERY == 0;
    int length =
        (int)
            (guide.length * (free ? 1 : LEAST_FREE + (MOST_FREE - LEAST_FREE) * random.fraction()));
    freeFrom = random.below(guide.length - length + 1);
    freeTo = freeFrom + length;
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
    counter.spend(guide.length);
    for (int i = 0; i < guide.length; i++) {
      if ((i < freeFrom || i >= freeTo) && !trail.isTrue(guide[i]) && !trail.isFalse(guide[i])) {
        return guide[i];
      }
    }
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
