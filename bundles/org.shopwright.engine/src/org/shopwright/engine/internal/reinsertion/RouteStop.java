package org.shopwright.engine.internal.reinsertion;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Option;

/** Where one step of a job could go, with the stops of the steps before it and what all cost. */
final class RouteStop {
  private static final Option NOWHERE = new Option(0, 0);

  final Option way;

  /** The node that it follows on its machine. */
  final int behind;

  /** The place of the order before which it goes. */
  final int place;

  final long end;

  /** The price of the route's changes so far. */
  final double changes;

  /** The forecast tardiness with the route so far. */
  final double tardiness;

  /** The step that it pushes, and that one's new end; they count only if the tardiness rises. */
  int pushed;

  long pushedEnd;

  /** How late each watched job then is; set only for a stop that no other has beaten. */
  int[] lateness;

  private final @Nullable RouteStop previous;

  /** Makes the origin of all routes, from which a job is ready. */
  RouteStop(long ready, int place, double tardiness, int[] lateness) {
    previous = null;
    way = NOWHERE;
    behind = 0;
    end = ready;
    changes = 0;
    this.place = place;
    this.tardiness = tardiness;
    this.lateness = lateness;
  }

  RouteStop(
      RouteStop previous,
      Option way,
      int behind,
      int place,
      long end,
      double changes,
      double tardiness) {
    this.previous = previous;
    this.way = way;
    this.behind = behind;
    this.place = place;
    this.end = end;
    this.changes = changes;
    this.tardiness = tardiness;
    lateness = previous.lateness;
  }

  double cost() {
    return changes + tardiness;
  }

  RouteStop previous() {
    return Objects.requireNonNull(previous);
  }
}
