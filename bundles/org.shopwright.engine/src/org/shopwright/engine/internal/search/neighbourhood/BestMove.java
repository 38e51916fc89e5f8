package org.shopwright.engine.internal.search.neighbourhood;

import org.shopwright.engine.internal.support.SplitMix64;

/** The best of the moves offered for one step of the tabu search. */
public final class BestMove {
  /** The move: this operation goes directly behind that node. */
  public int op;

  public int behind;

  /** The estimate of the best allowed move so far; a longer one need not be offered. */
  public long lowest;

  /** How many moves were looked at, which counts as work. */
  public int looked;

  private SplitMix64 random = new SplitMix64(0);
  private long record;
  private long lowestExtraWork;
  private int ties;
  private int refused;

  /** Starts a step, in which a tabu move is allowed all the same if it would beat the record. */
  public void reset(long toBeat, SplitMix64 random) {
    this.random = random;
    record = toBeat;
    lowest = Long.MAX_VALUE;
    looked = 0;
    ties = 0;
    refused = 0;
  }

  public boolean isMade() {
    return ties + refused > 0;
  }

  /** Prefers the shorter estimate, then less work, then chance. If all are tabu, any will do. */
  public void offer(int moved, int target, long length, long extraWork, boolean tabu) {
    boolean taken;
    if (tabu && length >= record) {
      taken = ties == 0 && random.below(++refused) == 0;
    } else if (length < lowest || extraWork < lowestExtraWork) {
      lowest = length;
      lowestExtraWork = extraWork;
      ties = 1;
      taken = true;
    } else {
      taken = extraWork == lowestExtraWork && random.below(++ties) == 0;
    }
    if (taken) {
      op = moved;
      behind = target;
    }
  }
}
