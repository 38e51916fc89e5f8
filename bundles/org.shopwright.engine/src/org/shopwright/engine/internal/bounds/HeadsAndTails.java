package org.shopwright.engine.internal.bounds;

import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.problem.Option;

/** Each operation's head and tail if no two jobs ever competed for a machine. */
public final class HeadsAndTails {
  /** The earliest start on any of its machines. */
  public final long[] head;

  /** The earliest end on any of its machines. */
  public final long[] end;

  /** The shortest of its durations. */
  public final long[] work;

  /** The least time from its end to the end of the schedule. */
  public final long[] tail;

  /** The latest end that could meet every due date, or about {@link CompiledProblem#NO_DUE}. */
  public final long[] dueEnd;

  /** The latest end that could meet every pin after it, or about {@link CompiledProblem#NO_DUE}. */
  public final long[] pinEnd;

  private final boolean[] pinned;

  /** Walks the routes forwards, then backwards. */
  public HeadsAndTails(CompiledProblem shop) {
    pinned = shop.pinned;
    head = new long[shop.size];
    end = new long[shop.none + 1];
    work = new long[shop.size];
    tail = new long[shop.size];
    dueEnd = shop.due.clone();
    pinEnd = new long[shop.size];
    int[] order = shop.routes.anyOrder();
    for (int op : order) {
      timeAlone(shop, op);
    }
    for (int place = shop.size - 1; place >= 0; place--) {
      int op = order[place];
      pinEnd[op] = CompiledProblem.NO_DUE;
      if (shop.routes.next[op] < shop.size) {
        makeRoomFor(shop, op, shop.routes.next[op]);
      }
      for (int follower : shop.routes.awaiting[op]) {
        makeRoomFor(shop, op, follower);
      }
    }
  }

  private void timeAlone(CompiledProblem shop, int op) {
    long ready = shop.jobReady(op, end);
    head[op] = Long.MAX_VALUE;
    end[op] = Long.MAX_VALUE;
    work[op] = Long.MAX_VALUE;
    for (Option way : shop.options[op]) {
      int machine = way.machine();
      head[op] = Math.min(head[op], shop.startOn(op, machine, way.duration(), ready, shop.none, 0));
      end[op] = Math.min(end[op], shop.endOn(op, machine, way.duration(), ready, shop.none, 0));
      work[op] = Math.min(work[op], way.duration());
    }
  }

  private void makeRoomFor(CompiledProblem shop, int op, int follower) {
    long wait = shop.waitAfter[op];
    long needed = wait + work[follower];
    tail[op] = Math.max(tail[op], needed + tail[follower]);
    dueEnd[op] = Math.min(dueEnd[op], dueEnd[follower] - needed);
    long latest = shop.pinned[follower] ? shop.release[follower] - wait : pinEnd[follower] - needed;
    pinEnd[op] = Math.min(pinEnd[op], latest);
  }

  /** Tells whether an operation is pinned, or must come before one that is. */
  public boolean leadsToPin(int op) {
    return pinned[op] || isDeadline(pinEnd[op]);
  }

  /** Tells whether one of {@link #dueEnd} or {@link #pinEnd} stems from a real date. */
  public static boolean isDeadline(long latestEnd) {
    return latestEnd < CompiledProblem.NO_DUE / 2;
  }
}
