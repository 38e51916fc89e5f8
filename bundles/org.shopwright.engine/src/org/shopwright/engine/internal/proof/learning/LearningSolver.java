package org.shopwright.engine.internal.proof.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shopwright.engine.internal.proof.model.EndCost;
import org.shopwright.engine.internal.proof.model.TimeMap;
import org.shopwright.engine.internal.support.WorkCounter;

/**
 * Lazy clause generation: decides truth values, follows bounds along edges and clauses, and learns
 * a clause from each conflict. Every edge is monotone, so once all truth values are decided, the
 * lower bounds are a solution, and the one with the least costs. Constraints may be added between
 * searches.
 */
public final class LearningSolver {
  private static final int FIRST_RESTART = 100;
  private static final int TIDY_EVERY = 1500;

  /** Bounds can creep round a circle of calendars in small steps, which would fill the memory. */
  private static final int MOST_EVENTS = 500_000;

  private static final int EVENT_WORK = 50;
  private static final int EDGE_WORK = 9;
  private static final int TERM_WORK = 12;
  private static final int ADDING_WORK = 300;

  private final WorkCounter counter;
  private final BoundTrail trail = new BoundTrail();
  private final ClauseStore clauses;
  private final BranchingOrder order;
  private final ConflictAnalysis analysis;
  private final List<CostLimit> limits = new ArrayList<>();

  /** For each view, the edges to look at when it rises. */
  private final List<TimeEdge[]> edges = new ArrayList<>();

  private int propagated;
  private boolean impossible;
  private long conflicts;
  private long restarts;
  private long nextRestart = FIRST_RESTART;
  private long nextTidy = TIDY_EVERY;

  public LearningSolver(WorkCounter counter) {
    this.counter = counter;
    clauses = new ClauseStore(trail, counter);
    order = new BranchingOrder(trail, counter);
    analysis = new ConflictAnalysis(trail, order, counter);
    number(1, 1);
  }

  /** Adds a whole number, which is never decided, and returns its view. */
  public int number(long least, long greatest) {
    impossible |= least > greatest;
    return variable(least, Math.max(least, greatest), false);
  }

  /** Adds a truth value, and returns the literal that says it is true. */
  public long flag() {
    return Atoms.atLeast(variable(0, 1, true), 1);
  }

  private int variable(long least, long greatest, boolean isFlag) {
    int view = trail.add(least, greatest);
    order.add(view, isFlag);
    for (int side = 0; side < 2; side++) {
      clauses.addView();
      edges.add(new TimeEdge[0]);
    }
    counter.spend(ADDING_WORK);
    return view;
  }

  /** Asks that one of these literals be true. Apart from constants, each has a view of its own. */
  public void require(long... literals) {
    undo(0);
    counter.spend(ADDING_WORK);
    long[] open = new long[literals.length];
    int count = 0;
    for (long literal : literals) {
      if (trail.isTrue(literal)) {
        return;
      }
      boolean repeated = false;
      for (int i = 0; i < count; i++) {
        repeated |= open[i] == literal;
      }
      if (!repeated && !trail.isFalse(literal)) {
        open[count++] = literal;
      }
    }
    if (count > 1) {
      clauses.add(Arrays.copyOf(open, count));
    } else {
      impossible |= count == 0 || !trail.set(open[0], null, 0);
    }
  }

  public void require(List<Long> literals) {
    require(literals.stream().mapToLong(Long::longValue).toArray());
  }

  /** Asks that, while a truth value holds, {@code to} be at least the map of {@code from}. */
  public void edge(long guard, int from, TimeMap map, int to) {
    undo(0);
    if (trail.isFalse(guard)) {
      return;
    }
    counter.spend(ADDING_WORK);
    TimeEdge edge = new TimeEdge(trail, guard, from, map, to);
    watch(from, edge);
    watch(to ^ 1, edge);
    if (!trail.isTrue(guard)) {
      watch(Atoms.view(guard), edge);
    }
    impossible |= !edge.forward() || !edge.backward();
  }

  private void watch(int view, TimeEdge edge) {
    TimeEdge[] known = edges.get(view);
    TimeEdge[] more = Arrays.copyOf(known, known.length + 1);
    more[known.length] = edge;
    edges.set(view, more);
  }

  /** Adds a sum of costs, as yet without a ceiling. */
  public CostLimit sum(List<Integer> variables, List<EndCost> costs) {
    limits.add(new CostLimit(trail, variables, costs));
    return limits.get(limits.size() - 1);
  }

  /** Searches near a solution from now on, by deciding these literals first. No answer changes. */
  public void follow(List<Long> literals) {
    undo(0);
    order.follow(literals.stream().mapToLong(Long::longValue).toArray());
  }

  /** Takes back every decision. */
  public void restart() {
    undo(0);
  }

  public boolean isImpossible() {
    return impossible;
  }

  /** Returns a number's value in the solution just found. */
  public long value(int view) {
    return trail.least(view);
  }

  /** Tells whether a literal holds in the solution just found. */
  public boolean holds(long literal) {
    return trail.isTrue(literal);
  }

  /** Tells whether it has found a solution before the counter shows this much work. */
  public boolean solve(long untilWork) {
    while (!impossible && counter.isBelow(untilWork)) {
      if (isFull()) {
        // Callers go on until the work is spent.
        counter.spend(untilWork - counter.spent());
      } else if (!propagate(untilWork)) {
        learn();
      } else if (propagated == trail.size()) {
        long literal = order.next();
        if (literal == Atoms.TRUE) {
          return true;
        }
        trail.decide(literal);
      }
    }
    return false;
  }

  private boolean isFull() {
    return trail.size() > MOST_EVENTS || trail.views() > Atoms.VIEWS / 2;
  }

  private void learn() {
    long[] clause = trail.level() == 0 ? new long[0] : analysis.learn();
    if (clause.length == 0) {
      impossible = true;
      return;
    }
    undo(analysis.backLevel());
    clauses.learn(clause, analysis.levels());
    order.age();
    if (++conflicts >= nextRestart) {
      undo(0);
      nextRestart = conflicts + FIRST_RESTART + 10 * ++restarts;
      order.nextRound();
      if (conflicts >= nextTidy) {
        nextTidy = conflicts + TIDY_EVERY;
        clauses.tidy();
      }
    }
  }

  private void undo(int level) {
    if (trail.level() > level) {
      order.remember(level);
      trail.backTo(level);
      propagated = Math.min(propagated, trail.size());
    }
  }

  /** Returns false at a conflict. It stops early, with events left, when work or room runs out. */
  private boolean propagate(long untilWork) {
    do {
      while (propagated < trail.size()) {
        if (!counter.isBelow(untilWork) || isFull()) {
          return true;
        }
        int event = propagated++;
        int view = trail.viewOf(event);
        counter.spend(EVENT_WORK);
        if (!clauses.propagate(view, trail.before(event))
            || trail.latest(view) == event && !follow(view)) {
          return false;
        }
      }
      for (CostLimit limit : limits) {
        counter.spend((long) TERM_WORK * limit.size());
        if (!limit.propagate()) {
          return false;
        }
      }
    } while (propagated < trail.size());
    return true;
  }

  private boolean follow(int view) {
    TimeEdge[] watching = edges.get(view);
    counter.spend((long) EDGE_WORK * watching.length);
    for (TimeEdge edge : watching) {
      if (!trail.isFalse(edge.guard)) {
        counter.spend(edge.work());
        if (view != (edge.to ^ 1) && !edge.forward() || view != edge.from && !edge.backward()) {
          return false;
        }
      }
    }
    return true;
  }
}
