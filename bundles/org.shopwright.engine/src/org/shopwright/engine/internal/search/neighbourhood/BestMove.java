package org.shopwright.engine.internal.search.neighbourhood;

import org.shopwright.engine.internal.support.SplitMix64;

/** The best of the moves offered for one step of the tabu search. */
public final class BestMove {
  private int op;

  private int behind;

  /** The estimate of the best allowed move so far; a longer one need not be offered. */
  long lowest;

  int looked;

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

  /** Returns the operation to move. */
  public int op() {
    return op;
  }

  /** Returns the node behind which it goes. */
  public int behind() {
    return behind;
  }

  /** Returns how many moves were looked at. */
  public int looked() {
    return looked;
  }

  /** Tells whether any move was offered. */
  public boolean isMade() {
    return ties + refused > 0;
  }

  /** Prefers the shorter estimate, then less work, then chance. If all are tabu, any will do. */
  void offer(int moved, int target, long length, long extraWork, boolean tabu) {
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
