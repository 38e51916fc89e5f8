package org.shopwright.engine.internal.proof.learning;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lower bound of every view, and the events that raised them, by level of decision. */
final class BoundTrail {
  static final int NONE = -1;

  private long[] bounds = new long[64];
  private int[] latest = new int[64];
  private int views;

  private int size;
  private int[] viewOf = new int[256];
  private long[] before = new long[256];
  private int[] previous = new int[256];
  private int[] levelOf = new int[256];
  private long[] hints = new long[256];
  private @Nullable Inference[] reasons = new Inference[256];

  private int level;
  private int[] levelStarts = new int[64];

  /** The literal that last could not be set, as weak as still fails, with its reason. */
  private long failed;

  private @Nullable Inference failedReason;
  private long failedHint;

  /** Returns the new variable's own view. */
  int add(long least, long greatest) {
    if (views == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * views);
      latest = Arrays.copyOf(latest, 2 * views);
    }
    bounds[views] = least;
    bounds[views + 1] = -greatest;
    latest[views] = NONE;
    latest[views + 1] = NONE;
    views += 2;
    return views - 2;
  }

  int views() {
    return views;
  }

  long least(int view) {
    return bounds[view];
  }

  long greatest(int view) {
    return -bounds[view ^ 1];
  }

  boolean isTrue(long literal) {
    return bounds[Atoms.view(literal)] >= Atoms.value(literal);
  }

  boolean isFalse(long literal) {
    return -bounds[Atoms.view(literal) ^ 1] < Atoms.value(literal);
  }

  /** Makes a literal true; false if it cannot be. Only decisions and facts have no reason. */
  boolean set(long literal, @Nullable Inference reason, long hint) {
    int view = Atoms.view(literal);
    long value = Atoms.value(literal);
    if (value <= bounds[view]) {
      return true;
    }
    if (value > greatest(view)) {
      failed = Atoms.atLeast(view, greatest(view) + 1);
      failedReason = reason;
      failedHint = hint;
      return false;
    }
    if (size == viewOf.length) {
      grow();
    }
    viewOf[size] = view;
    before[size] = bounds[view];
    previous[size] = latest[view];
    levelOf[size] = level;
    hints[size] = hint;
    reasons[size] = reason;
    latest[view] = size++;
    bounds[view] = value;
    return true;
  }

  private void grow() {
    viewOf = Arrays.copyOf(viewOf, 2 * size);
    before = Arrays.copyOf(before, 2 * size);
    previous = Arrays.copyOf(previous, 2 * size);
    levelOf = Arrays.copyOf(levelOf, 2 * size);
    hints = Arrays.copyOf(hints, 2 * size);
    reasons = Arrays.copyOf(reasons, 2 * size);
  }

  void decide(long literal) {
    if (++level == levelStarts.length) {
      levelStarts = Arrays.copyOf(levelStarts, 2 * level);
    }
    levelStarts[level] = size;
    set(literal, null, 0);
  }

  /** Undoes all levels above one. */
  void backTo(int kept) {
    for (int end = sizeAt(kept); size > end; ) {
      size--;
      bounds[viewOf[size]] = before[size];
      latest[viewOf[size]] = previous[size];
    }
    level = Math.min(level, kept);
  }

  /** Returns the number of events up to the end of a level. */
  int sizeAt(int kept) {
    return kept >= level ? size : levelStarts[kept + 1];
  }

  int size() {
    return size;
  }

  int level() {
    return level;
  }

  int levelStart() {
    return levelStarts[level];
  }

  int latest(int view) {
    return latest[view];
  }

  int viewOf(int event) {
    return viewOf[event];
  }

  int levelOf(int event) {
    return levelOf[event];
  }

  long before(int event) {
    return before[event];
  }

  long hintOf(int event) {
    return hints[event];
  }

  @Nullable Inference reasonOf(int event) {
    return reasons[event];
  }

  /** Returns the event that made a literal true, or {@link #NONE} if it needed no decision. */
  int eventOf(long literal) {
    long value = Atoms.value(literal);
    int event = latest[Atoms.view(literal)];
    while (event != NONE && before[event] >= value) {
      event = previous[event];
    }
    return event == NONE || levelOf[event] == 0 ? NONE : event;
  }

  /** Returns a view's bound just before an event. */
  long leastBefore(int view, int event) {
    long value = bounds[view];
    for (int later = latest[view]; later >= event; later = previous[later]) {
      value = before[later];
    }
    return value;
  }

  /** Adds true literals that cannot all hold, after a literal could not be set. */
  void explainFailure(AtomList into) {
    into.add(Atoms.not(failed));
    Objects.requireNonNull(failedReason).explain(failed, size, failedHint, into);
  }
}
