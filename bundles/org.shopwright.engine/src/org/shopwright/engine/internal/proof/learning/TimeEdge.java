package org.shopwright.engine.internal.proof.learning;

import org.shopwright.engine.internal.proof.model.TimeMap;

/** While its guard is true, one variable is at least what a map gives for another. */
final class TimeEdge implements Inference {
  /** The causes of a bound may lead round another circle any number of times. */
  private static final int LONGEST_CIRCLE = 64;

  final long guard;
  final int from;
  final int to;

  private final BoundTrail trail;
  private final TimeMap map;
  private final long shift;

  /** Most maps only add their shift, and are worth no call. */
  private final boolean fixed;

  TimeEdge(BoundTrail trail, long guard, int from, TimeMap map, int to) {
    this.trail = trail;
    this.guard = guard;
    this.from = from;
    this.map = map;
    this.to = to;
    shift = map.leastShift();
    fixed = map instanceof TimeMap.FixedShift;
  }

  /** Returns the work of asking its map, beyond that of looking at it. */
  int work() {
    return fixed ? 0 : 40;
  }

  /** Raises the later variable, or refutes the guard. */
  boolean forward() {
    long least = fixed ? trail.least(from) + shift : map.apply(trail.least(from));
    if (trail.isTrue(guard)) {
      return push(from, to, least);
    }
    return least <= trail.greatest(to) || trail.set(Atoms.not(guard), this, trail.greatest(to));
  }

  /** Lowers the earlier variable, or refutes the guard. */
  boolean backward() {
    if (!trail.isTrue(guard)) {
      return forward();
    }
    return push(to ^ 1, from ^ 1, 1 - firstFor(trail.greatest(to) + 1));
  }

  private long firstFor(long result) {
    return fixed ? result - shift : map.firstFor(result);
  }

  private boolean push(int source, int target, long value) {
    if (value <= trail.least(target)) {
      return true;
    }
    int cause = trail.latest(source);
    if (trail.latest(target) >= trail.levelStart() && closesCircle(cause, target)) {
      return trail.set(Atoms.FALSE, (any, event, hint, into) -> addCircle(cause, target, into), 0);
    }
    return trail.set(Atoms.atLeast(target, value), this, cause);
  }

  /** Going round a circle of edges that gains time would only end at the horizon. */
  private boolean closesCircle(int cause, int target) {
    long gain = shift;
    int event = cause;
    for (int edges = 0; edges < LONGEST_CIRCLE && event >= trail.levelStart(); edges++) {
      if (trail.viewOf(event) == target) {
        return gain > 0;
      }
      if (!(trail.reasonOf(event) instanceof TimeEdge edge)) {
        break;
      }
      gain += edge.shift;
      event = (int) trail.hintOf(event);
    }
    return false;
  }

  private void addCircle(int cause, int target, AtomList into) {
    into.add(guard);
    for (int event = cause; trail.viewOf(event) != target; event = (int) trail.hintOf(event)) {
      if (trail.reasonOf(event) instanceof TimeEdge edge) {
        into.add(edge.guard);
      }
    }
  }

  @Override
  public void explain(long literal, int event, long hint, AtomList into) {
    int view = Atoms.view(literal);
    long value = Atoms.value(literal);
    if (view == to) {
      into.add(guard);
      into.add(Atoms.atLeast(from, firstFor(value)));
    } else if (view == (from ^ 1)) {
      into.add(guard);
      into.add(Atoms.atMost(to, (fixed ? 1 - value + shift : map.apply(1 - value)) - 1));
    } else {
      into.add(Atoms.atMost(to, hint));
      into.add(Atoms.atLeast(from, firstFor(hint + 1)));
    }
  }
}
