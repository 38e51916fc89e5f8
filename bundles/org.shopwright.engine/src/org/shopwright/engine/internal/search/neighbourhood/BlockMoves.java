package org.shopwright.engine.internal.search.neighbourhood;

import static org.shopwright.engine.internal.timing.Timetable.later;

import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Sequences;
import org.shopwright.engine.internal.timing.Timetable;

/**
 * Half of the N7 neighbourhood: the operation at one edge of a critical block moves inside, or one
 * from inside moves to that edge. A move's estimate is the longest path through the operations that
 * it reorders; running maxima give each in constant time.
 *
 * <p>The code speaks of a block's front. For its back, time is mirrored: ends and tails swap roles.
 * Under a calendar, times are readings of the machine's hour meter, in which durations add up.
 */
public final class BlockMoves {
  /** A move passes at most this many operations, which keeps very long blocks affordable. */
  private static final int REACH = 40;

  private final boolean forward;
  private final CompiledProblem shop;
  private final Sequences sequences;
  private final long[] end;
  private final Tails tails;
  private final Window window;
  private final TabuList tabu;
  private final BestMove bestMove;
  private final int[] inward;
  private final int[] outward;

  public BlockMoves(
      boolean forward,
      Timetable timetable,
      Tails tails,
      Window window,
      TabuList tabu,
      BestMove bestMove) {
    this.forward = forward;
    this.tails = tails;
    this.window = window;
    this.tabu = tabu;
    this.bestMove = bestMove;
    shop = timetable.shop;
    sequences = timetable.sequences;
    end = timetable.end;
    inward = forward ? sequences.after : sequences.before;
    outward = forward ? sequences.before : sequences.after;
  }

  /** Offers the moves between the operation at the edge and so many of those that follow it. */
  public void offer(int edge, int others) {
    int machine = sequences.machine[edge];
    int outside = outward[edge];
    long entry = forward ? head(machine, end[outside]) : tail(machine, tails.tail[outside]);
    long edgeHead = jobHead(machine, edge);
    long edgeWork = sequences.duration[edge];
    long edgeTail = jobTail(machine, edge);
    // Without the edge: when the others end, and the longest path that leaves one by its job.
    long free = entry;
    long leaving = 0;
    // The run from the edge on, by where a path enters and leaves it: on the machine or in a job.
    long through = edgeWork;
    long machineToJob = edgeWork + edgeTail;
    long jobToMachine = edgeHead + edgeWork;
    long jobToJob = jobToMachine + edgeTail;
    int previous = edge;
    int op = inward[edge];
    int count = Math.min(others, REACH);
    for (int passed = 1; passed <= count; passed++) {
      int next = inward[op];
      long head = jobHead(machine, op);
      long work = sequences.duration[op];
      long tail = jobTail(machine, op);
      long exit = forward ? tail(machine, tails.tail[next]) : head(machine, end[next]);

      free = later(head, free + gap(machine, passed == 1 ? outside : previous, op)) + work;
      leaving = later(leaving, free + tail);
      long edgeEnd = later(edgeHead, free + gap(machine, op, edge)) + edgeWork;
      long inside = later(leaving, edgeEnd + later(edgeTail, gap(machine, edge, next) + exit));
      if (inside <= bestMove.lowest) {
        offer(edge, op, forward, inside);
      }

      long opEnd = later(head, entry + gap(machine, outside, op)) + work;
      long runStart = opEnd + gap(machine, op, edge);
      long runEnd = later(runStart + through, jobToMachine) + gap(machine, previous, next);
      long atEdge =
          later(later(opEnd + tail, runStart + machineToJob), later(jobToJob, runEnd + exit));
      if (atEdge <= bestMove.lowest && passed > 1) {
        offer(op, edge, !forward, atEdge);
      }

      long gap = gap(machine, previous, op);
      through += gap + work;
      machineToJob = later(machineToJob, through + tail);
      jobToMachine = later(jobToMachine + gap, head) + work;
      jobToJob = later(jobToJob, jobToMachine + tail);
      previous = op;
      op = next;
    }
    bestMove.looked += count;
  }

  private void offer(int moved, int past, boolean later, long length) {
    int[] step = later ? sequences.after : sequences.before;
    int inJob = later ? shop.routes.next[moved] : shop.routes.previous[moved];
    boolean mayCloseCycle = later ? window.mayLead(inJob, past) : window.mayLead(past, inJob);
    // Swapping neighbours on a longest path closes no cycle, unless they are steps of one job.
    if (mayCloseCycle && (step[moved] != past || inJob == past)) {
      return;
    }
    boolean forbidden = false;
    for (int other = moved; other != past && !forbidden; ) {
      other = step[other];
      forbidden = later ? tabu.forbidsOrder(other, moved) : tabu.forbidsOrder(moved, other);
    }
    bestMove.offer(moved, later ? past : sequences.before[past], length, 0, forbidden);
  }

  private long jobHead(int machine, int op) {
    return forward ? head(machine, ready(op)) : tail(machine, tails.behindJob(op));
  }

  private long jobTail(int machine, int op) {
    return forward ? tail(machine, tails.behindJob(op)) : head(machine, ready(op));
  }

  private long ready(int op) {
    return shop.isPlain ? end[shop.routes.previous[op]] : shop.jobReady(op, end);
  }

  private long head(int machine, long time) {
    return shop.hasCalendars ? shop.calendars[machine].meterAt(time) : time;
  }

  private long tail(int machine, long time) {
    return shop.hasCalendars ? tails.onMeter(machine, time) : time;
  }

  private long gap(int machine, int from, int to) {
    return forward ? shop.changeover(machine, from, to) : shop.changeover(machine, to, from);
  }
}
