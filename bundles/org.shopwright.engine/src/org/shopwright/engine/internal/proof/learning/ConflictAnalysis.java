package org.shopwright.engine.internal.proof.learning;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.support.WorkCounter;

/** Learns a clause from a conflict, by resolving up to the first unique implication point. */
final class ConflictAnalysis {
  private static final int LITERAL_WORK = 30;

  private final BoundTrail trail;
  private final BranchingOrder order;
  private final WorkCounter counter;
  private final AtomList reasons = new AtomList();
  private final AtomList clause = new AtomList();

  /** The value that the conflict needs of each event, if its stamp is the current one. */
  private long[] needed = {};

  private int[] stamps = {};
  private int[] openAtLevel = {};

  /** For each view, the latest event that the clause names, if its stamp is the current one. */
  private int[] named = {};

  private int[] namedStamps = {};
  private int[] events = {};
  private int stamp;
  private int levels;
  private int backLevel;

  ConflictAnalysis(BoundTrail trail, BranchingOrder order, WorkCounter counter) {
    this.trail = trail;
    this.order = order;
    this.counter = counter;
  }

  /** Returns the clause as {@link ClauseStore#learn} takes it; empty if no decision is to blame. */
  long[] learn() {
    prepare();
    trail.explainFailure(reasons);
    mark();
    int event = trail.size() - 1;
    for (; event >= 0; event--) {
      if (stamps[event] == stamp) {
        if (--openAtLevel[trail.levelOf(event)] == 0) {
          break;
        }
        explain(event);
        mark();
      }
    }
    int count = 0;
    for (int facts = trail.sizeAt(0); event >= facts; event--) {
      int view = trail.viewOf(event);
      if (stamps[event] == stamp && namedStamps[view] != stamp) {
        namedStamps[view] = stamp;
        named[view] = event;
        events[count++] = event;
      }
    }
    return clauseOf(count);
  }

  /** Returns the number of levels in the latest clause. */
  int levels() {
    return levels;
  }

  /** Returns the level at which the latest clause implies its first literal. */
  int backLevel() {
    return backLevel;
  }

  private void prepare() {
    stamp++;
    if (stamps.length < trail.size()) {
      stamps = new int[2 * trail.size()];
      needed = new long[stamps.length];
      events = new int[stamps.length];
      openAtLevel = new int[stamps.length + 1];
    }
    if (named.length < trail.views()) {
      named = new int[2 * trail.views()];
      namedStamps = new int[named.length];
    }
    Arrays.fill(openAtLevel, 0, trail.level() + 1, 0);
    reasons.clear();
    counter.spend(trail.size());
  }

  private void explain(int event) {
    reasons.clear();
    Objects.requireNonNull(trail.reasonOf(event))
        .explain(literalOf(event), event, trail.hintOf(event), reasons);
    counter.spend((long) LITERAL_WORK * reasons.size());
    assert heldBefore(event);
  }

  private boolean heldBefore(int event) {
    return IntStream.range(0, reasons.size())
        .mapToLong(reasons::get)
        .allMatch(it -> trail.isTrue(it) && trail.eventOf(it) < event);
  }

  private long literalOf(int event) {
    return Atoms.atLeast(trail.viewOf(event), needed[event]);
  }

  private void mark() {
    for (int i = 0; i < reasons.size(); i++) {
      long literal = reasons.get(i);
      int event = trail.eventOf(literal);
      if (event != BoundTrail.NONE && stamps[event] == stamp) {
        needed[event] = Math.max(needed[event], Atoms.value(literal));
      } else if (event != BoundTrail.NONE) {
        stamps[event] = stamp;
        needed[event] = Atoms.value(literal);
        openAtLevel[trail.levelOf(event)]++;
        order.bump(Atoms.view(literal));
      }
    }
  }

  private long[] clauseOf(int count) {
    clause.clear();
    levels = 0;
    backLevel = 0;
    int lastLevel = 0;
    for (int i = 0; i < count; i++) {
      if (i == 0 || !followsFromOthers(events[i])) {
        int level = trail.levelOf(events[i]);
        backLevel = clause.size() == 1 ? level : backLevel;
        levels += level == lastLevel ? 0 : 1;
        lastLevel = level;
        clause.add(Atoms.not(literalOf(events[i])));
      }
    }
    return clause.toArray();
  }

  /** Only earlier events may stand in for one, or two could each stand in for the other. */
  private boolean followsFromOthers(int event) {
    if (trail.reasonOf(event) == null) {
      return false;
    }
    explain(event);
    for (int i = 0; i < reasons.size(); i++) {
      long literal = reasons.get(i);
      int view = Atoms.view(literal);
      boolean implied =
          namedStamps[view] == stamp
              && named[view] < event
              && needed[named[view]] >= Atoms.value(literal);
      if (!implied && trail.eventOf(literal) != BoundTrail.NONE) {
        return false;
      }
    }
    return true;
  }
}
