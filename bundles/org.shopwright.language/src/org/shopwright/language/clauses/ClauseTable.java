package org.shopwright.language.clauses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Looks up the {@link Clause}s of all topics. Every keyword of the grammar must have one. */
public final class ClauseTable {
  private static final List<Clause> ALL = new ArrayList<>();
  private static final Map<EStructuralFeature, Clause> BY_VALUE = new HashMap<>();
  private static final Map<EClass, List<Clause>> BY_OWNER = new HashMap<>();

  static {
    // Messages list the keywords in this order.
    for (List<Clause> topic :
        List.of(
            JobClauses.ALL,
            MachineClauses.ALL,
            StepClauses.ALL,
            CalendarClauses.ALL,
            PlanClauses.ALL,
            ProgressClauses.ALL,
            HeaderClauses.ALL,
            ResourceClauses.ALL,
            UseClauses.ALL,
            ScenarioClauses.ALL,
            TimeUnits.ALL)) {
      ALL.addAll(topic);
    }
    for (Clause clause : ALL) {
      if (clause.feature() != null && clause.value() != ValueKind.NONE) {
        BY_VALUE.putIfAbsent(clause.feature(), clause);
      }
      if (clause.featureBefore() != null) {
        BY_VALUE.put(clause.featureBefore(), clause);
      }
      if (clause.startsClause()) {
        BY_OWNER.computeIfAbsent(clause.owner(), unused -> new ArrayList<>()).add(clause);
      }
    }
  }

  private ClauseTable() {}

  public static List<Clause> all() {
    return Collections.unmodifiableList(ALL);
  }

  /** The meaning of a keyword in the rule of a class. */
  public static @Nullable Clause find(EClass owner, String keyword) {
    Clause word = null;
    for (Clause clause : ALL) {
      if (clause.keyword().equals(keyword)) {
        if (clause.owner() == owner) {
          return clause;
        }
        word = clause.owner() == null ? clause : word;
      }
    }
    return word;
  }

  /** The optional clauses of a class, such as a job's {@code due} and {@code weight}. */
  public static List<Clause> clausesOf(EClass owner) {
    return Collections.unmodifiableList(BY_OWNER.getOrDefault(owner, List.of()));
  }

  /** The kind of value that a feature holds. */
  public static ValueKind valueOf(@Nullable EStructuralFeature feature) {
    Clause clause = BY_VALUE.get(feature);
    return clause == null ? ValueKind.NONE : clause.value();
  }

  /** Whether a date without a time of day means the end of that day in this feature. */
  public static boolean isEndOfDay(EStructuralFeature feature) {
    Clause clause = BY_VALUE.get(feature);
    return clause != null && clause.feature() == feature && clause.isEndOfDay();
  }

  public static List<String> keywords(Predicate<Clause> wanted) {
    return ALL.stream().filter(wanted).map(Clause::keyword).toList();
  }

  public static List<Clause> units() {
    return TimeUnits.ALL;
  }

  /** The unit that is written exactly so. */
  public static Optional<Clause> unit(String word) {
    for (Clause unit : TimeUnits.ALL) {
      if (unit.keyword().equals(word)) {
        return Optional.of(unit);
      }
    }
    return Optional.empty();
  }
}
