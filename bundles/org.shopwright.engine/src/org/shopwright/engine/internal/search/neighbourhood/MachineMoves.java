package org.shopwright.engine.internal.search.neighbourhood;

import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Sequences;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.Option;

/** Moves of a critical operation to its other machines, judged by the longest path through it. */
public final class MachineMoves {
  private final CompiledProblem shop;
  private final Sequences sequences;
  private final long[] end;
  private final Tails tails;
  private final Window window;
  private final TabuList tabu;
  private final BestMove bestMove;
  private double workShare;

  public MachineMoves(
      Timetable timetable, Tails tails, Window window, TabuList tabu, BestMove bestMove) {
    this.tails = tails;
    this.window = window;
    this.tabu = tabu;
    this.bestMove = bestMove;
    shop = timetable.shop;
    sequences = timetable.sequences;
    end = timetable.end;
  }

  /**
   * A slower machine also holds up work that is not critical yet. This sets the share of the time
   * that a move adds or saves which counts in its estimate once more.
   */
  public void chargeWork(double share) {
    workShare = share;
  }

  /** Offers an operation's moves. */
  public void offer(int op) {
    if (shop.options[op].length == 1 || shop.pinned[op]) {
      return;
    }
    bestMove.looked += shop.options[op].length / 4;
    long ready = shop.jobReady(op, end);
    long behindJob = tails.behindJob(op);
    for (Option way : shop.options[op]) {
      if (way.machine() != sequences.machine[op]
          && ready + way.duration() + behindJob + charge(op, way) <= bestMove.lowest) {
        offer(op, way, ready, behindJob);
      }
    }
  }

  private long charge(int op, Option way) {
    return (long) (workShare * (way.duration() - sequences.duration[op]));
  }

  /** Tries the gaps from the last that costs no waiting to the first that delays nothing. */
  private void offer(int op, Option way, long ready, long behindJob) {
    int machine = way.machine();
    boolean forbidden = tabu.forbidsMachine(op, machine);
    long extraWork = way.duration() - sequences.duration[op];
    long charge = charge(op, way);
    int node = window.lastBefore(machine);
    int skipped = 0;
    while (window.contains(sequences.after[node]) && end[sequences.after[node]] <= ready) {
      node = sequences.after[node];
      skipped++;
    }
    bestMove.looked += skipped / 4;
    while (!window.mayLead(shop.routes.next[op], node)) {
      int next = sequences.after[node];
      bestMove.looked++;
      if (!window.mayLead(next, shop.routes.previous[op])) {
        long free = shop.endOn(op, machine, way.duration(), ready, node, end[node]);
        long length = charge + free + Math.max(behindJob, tails.behindOn(machine, op, next));
        if (length <= bestMove.lowest) {
          bestMove.offer(op, node, length, extraWork, forbidden);
        }
        if (!window.contains(next)
            || charge + free + behindJob > bestMove.lowest
            || tails.tail[next] <= behindJob) {
          break;
        }
      }
      node = next;
    }
  }
}
