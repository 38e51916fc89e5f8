package org.shopwright.engine.internal.proof;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.proof.clauses.ClauseSearch;
import org.shopwright.engine.internal.proof.model.ProofMethod;
import org.shopwright.engine.internal.proof.model.ProofSchedule;
import org.shopwright.engine.internal.proof.model.ProofShop;
import org.shopwright.engine.internal.proof.prefixes.PrefixSearch;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Schedule;

/**
 * Lets the exact searches take turns on one question, since each is quick where the other is slow.
 */
final class MethodRace {
  private static final long FIRST_TURN = 1_000_000;

  /** Up to this many steps, a shop can as a rule be searched through. */
  private static final int GUIDED_ABOVE = 32;

  /** One search. It is made at its first turn, as most questions are settled before the second. */
  private static final class Entrant {
    final Supplier<ProofMethod> maker;
    @Nullable ProofMethod made;

    /** The value of its best schedule, approved or not. */
    long reached = Cost.MOST;

    Entrant(Supplier<ProofMethod> maker) {
      this.maker = maker;
    }
  }

  private final ProofShop shop;
  private final Map<Goal, Long> ceilings;
  private final WorkCounter counter;
  private final Set<Goal> goals = EnumSet.noneOf(Goal.class);
  private final List<Entrant> entrants = new ArrayList<>();
  private boolean impossible;
  private Optional<Schedule> guide = Optional.empty();

  /** Takes the ceilings that every schedule must keep. A race answers one question only. */
  MethodRace(ProofShop shop, Map<Goal, Long> ceilings, WorkCounter counter) {
    this.shop = shop;
    this.ceilings = ceilings;
    this.counter = counter;
    goals.addAll(ceilings.keySet());
    if (PrefixSearch.suits(shop)) {
      entrants.add(new Entrant(() -> new PrefixSearch(shop, goals, counter)));
    }
    entrants.add(new Entrant(() -> new ClauseSearch(shop, goals, counter)));
  }

  /** In a shop that is too large to be searched through, has the searches look near a schedule. */
  MethodRace follow(Schedule schedule) {
    if (shop.steps().size() > GUIDED_ABOVE) {
      guide = Optional.of(schedule);
      entrants.stream()
          .map(it -> it.made)
          .filter(Objects::nonNull)
          .forEach(it -> it.follow(schedule));
    }
    return this;
  }

  private ProofMethod method(Entrant entrant) {
    ProofMethod method = entrant.made;
    if (method == null) {
      method = entrant.maker.get();
      ceilings.forEach(method::limit);
      guide.ifPresent(method::follow);
      entrant.made = method;
    }
    return method;
  }

  /** Returns a schedule that keeps every rule of the shop, if one is found. */
  Optional<ProofSchedule> any(long untilWork) {
    for (long turn = FIRST_TURN;
        !entrants.isEmpty() && counter.isBelow(untilWork);
        turn += turn / 2) {
      for (Entrant entrant : List.copyOf(entrants)) {
        ProofMethod method = method(entrant);
        Optional<ProofSchedule> found = method.find(Math.min(untilWork, counter.spent() + turn));
        impossible = method.isExhausted();
        if (impossible || found.isPresent() && method.isFaithful()) {
          return found;
        }
        if (found.isPresent()) {
          entrants.remove(entrant);
        }
      }
    }
    return Optional.empty();
  }

  /** Tells whether {@link #any} has proved that there is none. */
  boolean isImpossible() {
    return impossible;
  }

  /**
   * Returns a value of a goal that no schedule within the ceilings can beat.
   *
   * @param bound one that is known already
   * @param known the value of a schedule that is known
   * @param judge is offered each better schedule, and tells whether it is a true one
   */
  long least(Goal goal, long bound, long known, Predicate<ProofSchedule> judge, long untilWork) {
    goals.add(goal);
    long lower = bound;
    long upper = known;
    for (long turn = FIRST_TURN;
        !entrants.isEmpty() && counter.isBelow(untilWork);
        turn += turn / 2) {
      for (Entrant entrant : inTurn(upper)) {
        long until = Math.min(untilWork, counter.spent() + turn);
        while (lower < upper && counter.isBelow(until) && entrants.contains(entrant)) {
          long toBeat = Math.min(upper, entrant.reached);
          ProofMethod method = method(entrant);
          method.limit(goal, toBeat - 1);
          Optional<ProofSchedule> found = toBeat > lower ? method.find(until) : Optional.empty();
          if (found.isPresent()) {
            entrant.reached = Math.min(toBeat - 1, found.get().value(shop, goal));
            upper = judge.test(found.get()) ? entrant.reached : upper;
          } else if (toBeat <= lower || method.isExhausted()) {
            lower = Math.max(lower, toBeat);
            entrants.remove(entrant);
          } else {
            break;
          }
        }
      }
      if (lower >= upper) {
        break;
      }
    }
    return lower;
  }

  /** A search that has beaten the best schedule by breaking a rule cannot prove it, so it waits. */
  private List<Entrant> inTurn(long upper) {
    List<Entrant> hopeful = entrants.stream().filter(it -> it.reached >= upper).toList();
    return hopeful.isEmpty() ? List.copyOf(entrants) : hopeful;
  }
}
