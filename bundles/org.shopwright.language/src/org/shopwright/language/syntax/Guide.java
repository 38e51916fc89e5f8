package org.shopwright.language.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Follows every possible reading of the tokens through the grammar at once. Where two readings
 * meet, the one that took a word as a name wins; where none goes on, the text is repaired.
 */
final class Guide {
  private static final int TOKENS_RECONSIDERED = 3;
  private static final int MOST_REPAIRS = 500;

  private final Tokens tokens;
  private final Fit fit;
  private final Advice advice;
  private final Deque<Moment> recent = new ArrayDeque<>();

  /** The readings just before a token. */
  private record Moment(int token, List<Reading> readings) {}

  Guide(Tokens tokens, Fit fit, Advice advice) {
    this.tokens = tokens;
    this.fit = fit;
    this.advice = advice;
  }

  /** Returns a reading that ends at the end of the text and that the grammar accepts. */
  Reading read() {
    List<Reading> readings = List.of(new Reading(null, Automaton.SHOP.start(), Reading.MISSING));
    int token = tokens.next(-1);
    int repairs = 0;
    while (true) {
      remember(token, readings);
      List<Reading> next = advance(readings, token);
      if (!next.isEmpty()) {
        if (token == tokens.size()) {
          return next.get(0);
        }
        readings = next;
        token = tokens.next(token);
      } else if (token < tokens.size() && (++repairs > MOST_REPAIRS || advice.hasEnough())) {
        advice.giveUp(token);
        recent.clear();
        token = tokens.size();
      } else {
        Repair repair = bestRepair(token);
        advice.explain(repair, new Habits(tokens, readings.get(0).slot(), token));
        recent.clear();
        readings = List.of(repair.applied());
        token = repair.resume();
      }
    }
  }

  private List<Reading> advance(List<Reading> readings, int token) {
    List<Reading> next = new ArrayList<>(4);
    for (Reading reading : readings) {
      for (Slot slot : reading.slot().follow()) {
        if (fit.fits(slot, token) && !hasReached(next, slot)) {
          next.add(new Reading(reading, slot, token));
        }
      }
    }
    return next;
  }

  private static boolean hasReached(List<Reading> readings, Slot slot) {
    for (Reading reading : readings) {
      if (reading.slot() == slot) {
        return true;
      }
    }
    return false;
  }

  private void remember(int token, List<Reading> readings) {
    recent.addFirst(new Moment(token, readings));
    if (recent.size() > TOKENS_RECONSIDERED + 1) {
      recent.removeLast();
    }
  }

  /** A mistake may show only a few tokens later: a misspelt {@code on} passes for a step's name. */
  private Repair bestRepair(int failed) {
    Repairs repairs = new Repairs(tokens, fit, failed);
    int back = 0;
    for (Moment moment : recent) {
      if (back > 0 && tokens.is(moment.token(), "}")) {
        break;
      }
      for (Reading reading : moment.readings()) {
        repairs.tryAt(reading, moment.token(), back);
      }
      back++;
    }
    return repairs.best();
  }
}
