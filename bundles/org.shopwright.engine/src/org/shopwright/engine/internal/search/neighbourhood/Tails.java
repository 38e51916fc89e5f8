package org.shopwright.engine.internal.search.neighbourhood;

import java.util.Arrays;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Sequences;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;

/**
 * How long before a target makespan each operation must start. A deadline counts as a tail that
 * reaches to the target, so one longest path speaks for makespan, pins and due dates alike. With
 * calendars the tails are estimates: they let nonstop steps pause.
 */
public final class Tails {
  /** Each node's tail, its own duration included. */
  public final long[] tail;

  /** The tail that an operation's own deadline puts behind its end; 0 without one. */
  public final long[] own;

  private final Timetable timetable;
  private final CompiledProblem shop;
  private final Sequences sequences;
  private final boolean plain;
  private final long[] deadline;
  private long target;

  public Tails(Timetable timetable) {
    this.timetable = timetable;
    shop = timetable.shop;
    sequences = timetable.sequences;
    plain = shop.isPlain && !shop.tardinessLeads;
    tail = new long[shop.none + 1];
    own = new long[shop.size];
    deadline = new long[shop.size];
  }

  /** Tells whether the tails are the same whatever the target. */
  public boolean ignoreTarget() {
    return !shop.tardinessLeads && !shop.hasCalendars && shop.pinnedOperations.length == 0;
  }

  /** Sets deadlines under which no pin and no job gets any later than it is now. */
  public void holdPresentDates() {
    Arrays.fill(deadline, CompiledProblem.NO_DUE);
    if (shop.tardinessLeads) {
      for (int op : shop.dueOperations) {
        deadline[op] = Math.max(shop.due[op], timetable.end[op]);
      }
    }
    for (int op : shop.pinnedOperations) {
      deadline[op] = timetable.end[op];
    }
  }

  public boolean hasDeadline(int op) {
    return deadline[op] != CompiledProblem.NO_DUE;
  }

  /** Sets the target and computes the tails from a place of the order to its end. */
  public void aimAt(long makespan, int from) {
    target = makespan;
    for (int op = 0; op < shop.size && !ignoreTarget(); op++) {
      own[op] = Math.max(0, target - deadline[op]);
    }
    retime(from, shop.size);
  }

  /** Recomputes the tails of the operations at these places of the order. */
  public void retime(int from, int to) {
    int[] order = sequences.order;
    if (!plain) {
      for (int place = to - 1; place >= from; place--) {
        tail[order[place]] = fresh(order[place]);
      }
      return;
    }
    long[] tails = tail;
    long[] duration = sequences.duration;
    int[] inJob = shop.routes.next;
    int[] onMachine = sequences.after;
    for (int place = to - 1; place >= from; place--) {
      int op = order[place];
      tails[op] = Timetable.later(tails[inJob[op]], tails[onMachine[op]]) + duration[op];
    }
  }

  /** Returns what must follow an operation's end, leaving its machine aside. */
  public long behindJob(int op) {
    long behind = tail[shop.routes.next[op]];
    if (plain) {
      return behind;
    }
    behind = Math.max(own[op], behind + shop.waitAfter[op]);
    for (int follower : shop.routes.awaiting[op]) {
      behind = Math.max(behind, tail[follower]);
    }
    return behind;
  }

  /** Returns what must follow an operation's end if a node comes next on that machine. */
  public long behindOn(int machine, int op, int node) {
    return tail[node] + shop.changeover(machine, op, node);
  }

  /** Converts a tail to the machine's working time: the target, less its meter at that tail. */
  public long onMeter(int machine, long time) {
    return target - shop.calendars[machine].meterAt(target - time);
  }

  private long fresh(int op) {
    int machine = sequences.machine[op];
    long behind = Math.max(behindJob(op), behindOn(machine, op, sequences.after[op]));
    long duration = sequences.duration[op];
    if (!shop.hasCalendars || duration == 0) {
      return behind + duration;
    }
    WorkingTimeIndex calendar = shop.calendars[machine];
    return target - calendar.startAt(calendar.meterAt(target - behind) - duration);
  }

  /** For assertions: tells whether the tails at these places are right, by the full rule. */
  public boolean areConsistent(int from, int to) {
    for (int place = from; place < to; place++) {
      if (tail[sequences.order[place]] != fresh(sequences.order[place])) {
        return false;
      }
    }
    return true;
  }
}
