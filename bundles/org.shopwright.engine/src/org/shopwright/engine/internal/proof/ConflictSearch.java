package org.shopwright.engine.internal.proof;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.shopwright.engine.internal.proof.clauses.ClauseSearch;
import org.shopwright.engine.internal.proof.model.ModeCatalog;
import org.shopwright.engine.internal.proof.model.Premises;
import org.shopwright.engine.internal.proof.model.ProofSchedule;
import org.shopwright.engine.internal.proof.model.ProofShop;
import org.shopwright.engine.internal.proof.model.ProofStep;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.HardRule;
import org.shopwright.engine.result.HardRule.RuleKind;
import org.shopwright.engine.result.Schedule;

/** Finds few rules that cannot all hold, for a shop in which no valid schedule was found. */
public final class ConflictSearch {
  /** A part of a large shop grows up to this many steps. */
  private static final int MOST_STEPS = 150;

  private static final int READING_WORK = 8_000;

  /** One question may take this share of all work, so that a hard one leaves some for others. */
  private static final int QUESTIONS = 8;

  private final ModeCatalog catalog;
  private final Problem problem;
  private final RuleIndex index;
  private final WorkCounter counter;
  private final long work;
  private final boolean whole;

  /** The rules of the conflicts found so far. Another conflict must do without them. */
  private final Set<HardRule> waived = new HashSet<>();

  private final List<List<HardRule>> conflicts = new ArrayList<>();
  private long untilWork;
  private Optional<Schedule> schedule = Optional.empty();

  /** With {@code whole}, the shop is small enough to be searched with all its steps. */
  public ConflictSearch(ModeCatalog catalog, boolean whole, WorkCounter counter, long work) {
    this.catalog = catalog;
    this.whole = whole;
    this.counter = counter;
    this.work = work;
    problem = catalog.problem();
    index = new RuleIndex(problem);
    untilWork = counter.spent() + work;
  }

  /**
   * Returns conflicts that share no rule, given the nearest schedule and its jobs that miss one.
   */
  public List<List<HardRule>> find(Schedule nearest, Collection<Integer> missing) {
    if (whole) {
      searchWhole(nearest);
    }
    for (int job : schedule.isPresent() || !conflicts.isEmpty() ? List.<Integer>of() : missing) {
      if (counter.isBelow(untilWork)
          && Collections.disjoint(waived, index.of(problem.jobs().get(job)))) {
        searchAround(job);
      }
    }
    return conflicts;
  }

  /** Returns a valid schedule, if one has turned up instead. */
  public Optional<Schedule> schedule() {
    return schedule;
  }

  private void searchWhole(Schedule nearest) {
    Optional<ProofShop> shop = ProofShop.of(catalog, Premises.whole(problem));
    if (shop.isEmpty()) {
      return;
    }
    MethodRace race = new MethodRace(shop.get(), Map.of(), counter).follow(nearest);
    schedule = race.any(untilWork).flatMap(it -> it.approved(shop.get()));
    List<HardRule> rules = new ArrayList<>(index.all());
    for (boolean impossible = race.isImpossible(); impossible; ) {
      List<HardRule> conflict = add(rules, true);
      rules.removeAll(conflict);
      impossible = !conflict.isEmpty() && isImpossible(rules, true);
    }
  }

  private void searchAround(int job) {
    RivalJobs rivals = new RivalJobs(catalog, index, waived, job);
    counter.spend((long) READING_WORK * problem.jobs().size());
    List<HardRule> rules = new ArrayList<>(index.ofMachines());
    int jobs = 0;
    int askedAt = 0;
    OptionalInt next = OptionalInt.of(job);
    while (next.isPresent() && counter.isBelow(untilWork)) {
      List<HardRule> more = new ArrayList<>(rules);
      more.addAll(index.of(problem.jobs().get(next.getAsInt())));
      more.removeAll(waived);
      if (index.stepsFor(more).cardinality() > MOST_STEPS) {
        break;
      }
      rules = more;
      if (++jobs > askedAt + askedAt / 2) {
        askedAt = jobs;
        if (isImpossible(rules, false)) {
          add(rules, false);
          return;
        }
      }
      next = rivals.next();
    }
    if (jobs > askedAt && isImpossible(rules, false)) {
      add(rules, false);
    }
  }

  /** Drops every rule that the conflict can do without. Pins and deadlines are the last to go. */
  private List<HardRule> add(List<HardRule> conflicting, boolean allSteps) {
    untilWork = Math.max(untilWork, conflicts.isEmpty() ? counter.spent() + work / 2 : 0);
    List<HardRule> rules = new ArrayList<>(conflicting);
    Collections.reverse(rules);
    rules.sort(
        Comparator.comparing(it -> it.kind() == RuleKind.PIN || it.kind() == RuleKind.DEADLINE));
    for (int chunk = Integer.highestOneBit(Math.max(1, rules.size() / 3)); chunk > 0; chunk /= 2) {
      for (int at = 0; at < rules.size(); ) {
        List<HardRule> fewer = new ArrayList<>(rules);
        fewer.subList(at, Math.min(rules.size(), at + chunk)).clear();
        if (isImpossible(fewer, allSteps)) {
          rules = fewer;
        } else {
          at += chunk;
        }
      }
    }
    List<HardRule> timed = new ArrayList<>();
    for (HardRule rule : rules) {
      timed.add(new HardRule(rule.kind(), rule.index(), earliest(rule, rules, allSteps)));
    }
    conflicts.add(timed);
    waived.addAll(rules);
    return rules;
  }

  private Premises premises(List<HardRule> rules, boolean allSteps) {
    Premises all = Premises.whole(problem).keeping(new HashSet<>(rules)::contains);
    return allSteps ? all : all.on(index.stepsFor(rules));
  }

  private Optional<ProofShop> shop(Premises premises) {
    counter.spend((long) READING_WORK * premises.steps().cardinality());
    return counter.isBelow(untilWork) ? ProofShop.of(catalog, premises) : Optional.empty();
  }

  private long endOfQuestion() {
    return Math.min(untilWork, counter.spent() + work / QUESTIONS);
  }

  private boolean isImpossible(List<HardRule> rules, boolean allSteps) {
    Optional<MethodRace> race =
        shop(premises(rules, allSteps)).map(it -> new MethodRace(it, Map.of(), counter));
    return race.isPresent()
        && race.get().any(endOfQuestion()).isEmpty()
        && race.get().isImpossible();
  }

  /** Returns the time to which a pin or a deadline would have to move for the others to hold. */
  private OptionalLong earliest(HardRule rule, List<HardRule> rules, boolean allSteps) {
    boolean pin = rule.kind() == RuleKind.PIN;
    if (!pin && rule.kind() != RuleKind.DEADLINE) {
      return OptionalLong.empty();
    }
    int operation = rule.operation(problem).orElseThrow();
    Premises all = premises(rules, allSteps);
    ProofShop shop =
        shop(pin ? all.moving(operation) : all.keeping(all.holds().and(it -> !it.equals(rule))))
            .orElse(null);
    if (shop == null) {
      return OptionalLong.empty();
    }
    ProofStep step =
        shop.steps().stream()
            .filter(it -> it.operation().index() == operation)
            .findAny()
            .orElseThrow();
    ClauseSearch search = new ClauseSearch(shop, Set.of(), counter);
    OptionalLong earliest = OptionalLong.empty();
    long until = endOfQuestion();
    for (Optional<ProofSchedule> found = search.find(until);
        found.isPresent();
        found = search.find(until)) {
      long time = (pin ? found.get().starts() : found.get().ends())[step.index()];
      earliest = OptionalLong.of(pin ? time : time + step.operation().waitAfter());
      if (pin) {
        search.limitStart(step, time - 1);
      } else {
        search.limitEnd(step, time - 1);
      }
    }
    return search.isExhausted() ? earliest : OptionalLong.empty();
  }
}
