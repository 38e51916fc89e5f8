package org.shopwright.engine.internal.proof.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shopwright.engine.internal.support.WorkCounter;

/** The clauses, each watched by two of its literals that are not false. */
final class ClauseStore {
  /** At least one literal is true. The first is the one that it implies, if any. */
  private static final class Disjunction implements Inference {
    final long[] literals;

    /** The number of levels that it was learnt from; 0 for a given one, which is never dropped. */
    final int levels;

    boolean used;
    boolean dropped;

    Disjunction(long[] literals, int levels) {
      this.literals = literals;
      this.levels = levels;
    }

    @Override
    public void explain(long literal, int event, long hint, AtomList into) {
      used = true;
      for (int i = 1; i < literals.length; i++) {
        into.add(Atoms.not(literals[i]));
      }
    }
  }

  /** The clauses to look at when one view rises. */
  private static final class Watches {
    Disjunction[] clauses = new Disjunction[4];

    /** For each, the value that makes its literal false, and another of its literals. */
    long[] notes = new long[8];

    int size;

    void add(Disjunction clause, long value, long other) {
      if (size == clauses.length) {
        clauses = Arrays.copyOf(clauses, 2 * size);
        notes = Arrays.copyOf(notes, 4 * size);
      }
      clauses[size] = clause;
      notes[2 * size] = value;
      notes[2 * size++ + 1] = other;
    }

    void remove(int index) {
      clauses[index] = clauses[--size];
      notes[2 * index] = notes[2 * size];
      notes[2 * index + 1] = notes[2 * size + 1];
    }
  }

  /** Clauses from so few levels are kept for good. */
  private static final int FEW_LEVELS = 3;

  private static final int WATCH_WORK = 3;
  private static final int VISIT_WORK = 45;

  private final BoundTrail trail;
  private final WorkCounter counter;
  private final List<Watches> watches = new ArrayList<>();
  private final List<Disjunction> learnt = new ArrayList<>();

  ClauseStore(BoundTrail trail, WorkCounter counter) {
    this.trail = trail;
    this.counter = counter;
  }

  void addView() {
    watches.add(new Watches());
  }

  /** Adds a clause of at least two literals that are neither true nor false. */
  void add(long[] literals) {
    watch(new Disjunction(literals, 0));
  }

  /** Adds a clause in which only the first literal is not false, and the second became so last. */
  void learn(long[] literals, int levels) {
    Disjunction clause = new Disjunction(literals, levels);
    if (literals.length > 1) {
      watch(clause);
      clause.used = true;
      learnt.add(clause);
    }
    trail.set(literals[0], clause, 0);
  }

  private void watch(Disjunction clause) {
    watch(clause, clause.literals[0], clause.literals[1]);
    watch(clause, clause.literals[1], clause.literals[0]);
  }

  private void watch(Disjunction clause, long literal, long other) {
    long opposite = Atoms.not(literal);
    watches.get(Atoms.view(opposite)).add(clause, Atoms.value(opposite), other);
  }

  /** Follows up a view's rise from a value; false at a conflict. */
  boolean propagate(int view, long before) {
    Watches list = watches.get(view);
    long now = trail.least(view);
    counter.spend((long) WATCH_WORK * list.size);
    for (int i = list.size - 1; i >= 0; i--) {
      long value = list.notes[2 * i];
      if (value > now || value <= before || trail.isTrue(list.notes[2 * i + 1])) {
        continue;
      }
      Disjunction clause = list.clauses[i];
      long[] literals = clause.literals;
      counter.spend(VISIT_WORK);
      if (Atoms.view(literals[0]) == (view ^ 1)) {
        swap(literals, 0, 1);
      }
      list.notes[2 * i + 1] = literals[0];
      if (trail.isTrue(literals[0])) {
        continue;
      }
      int open = 2;
      while (open < literals.length && trail.isFalse(literals[open])) {
        open++;
      }
      if (open < literals.length) {
        swap(literals, 1, open);
        list.remove(i);
        watch(clause, literals[1], literals[0]);
      } else if (!trail.set(literals[0], clause, 0)) {
        return false;
      }
    }
    return true;
  }

  private static void swap(long[] literals, int one, int other) {
    long kept = literals[one];
    literals[one] = literals[other];
    literals[other] = kept;
  }

  /** Drops the learnt clauses that have been of no use since the last call. */
  void tidy() {
    for (Disjunction clause : learnt) {
      clause.dropped = !clause.used && clause.levels > FEW_LEVELS;
      clause.used = false;
    }
    learnt.removeIf(clause -> clause.dropped);
    for (Watches list : watches) {
      for (int i = list.size - 1; i >= 0; i--) {
        if (list.clauses[i].dropped) {
          list.remove(i);
        }
      }
    }
  }
}
