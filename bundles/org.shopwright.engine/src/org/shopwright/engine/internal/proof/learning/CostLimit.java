package org.shopwright.engine.internal.proof.learning;

import java.util.List;
import org.shopwright.engine.internal.proof.model.EndCost;
import org.shopwright.engine.internal.timing.Cost;

/** The costs of some variables add up to at most a ceiling. */
public final class CostLimit implements Inference {
  private static final int ALL = -1;

  private final BoundTrail trail;
  private final int[] variables;
  private final EndCost[] costs;
  private final long[] shares;
  private long ceiling = Cost.MOST;

  CostLimit(BoundTrail trail, List<Integer> variables, List<EndCost> costs) {
    this.trail = trail;
    this.variables = variables.stream().mapToInt(Integer::intValue).toArray();
    this.costs = costs.toArray(new EndCost[0]);
    shares = new long[this.costs.length];
  }

  /** Lowers the ceiling. No decision may be in force. */
  public void lowerTo(long value) {
    ceiling = Math.min(ceiling, value);
  }

  int size() {
    return variables.length;
  }

  boolean propagate() {
    if (ceiling == Cost.MOST) {
      return true;
    }
    long total = 0;
    for (int term = 0; term < shares.length; term++) {
      shares[term] = costs[term].at(trail.least(variables[term]));
      total = Cost.add(total, shares[term]);
    }
    if (total > ceiling) {
      return trail.set(Atoms.FALSE, this, ALL);
    }
    for (int term = 0; term < shares.length; term++) {
      long allowed = shares[term] + ceiling - total;
      if (costs[term].at(trail.greatest(variables[term])) > allowed) {
        trail.set(Atoms.atMost(variables[term], costs[term].firstFor(allowed + 1) - 1), this, term);
      }
    }
    return true;
  }

  @Override
  public void explain(long literal, int event, long hint, AtomList into) {
    long total = hint == ALL ? 0 : costs[(int) hint].at(1 - Atoms.value(literal));
    for (int term = 0; term < shares.length; term++) {
      shares[term] = term == hint ? 0 : costs[term].at(trail.leastBefore(variables[term], event));
      total = Cost.add(total, shares[term]);
    }
    // What exceeds the ceiling by more than 1 can be left out: first whole terms, then parts.
    long spare = total - ceiling - 1;
    int facts = trail.sizeAt(0);
    for (int term = 0; term < shares.length; term++) {
      long decided = shares[term] - costs[term].at(trail.leastBefore(variables[term], facts));
      if (shares[term] > 0 && decided <= spare) {
        spare -= decided;
        shares[term] = 0;
      }
    }
    for (int term = 0; term < shares.length; term++) {
      if (shares[term] > 0) {
        long first = costs[term].firstFor(shares[term] - spare);
        spare -= shares[term] - costs[term].at(first);
        into.add(Atoms.atLeast(variables[term], first));
      }
    }
  }
}
