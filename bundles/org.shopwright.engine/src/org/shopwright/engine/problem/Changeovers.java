package org.shopwright.engine.problem;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The working time that a machine needs between operations of different families. */
public final class Changeovers {
  /** A machine that never needs a changeover. */
  public static final Changeovers NONE =
      new Changeovers(0, Map.of(), List.of(), Map.of(), Set.of());

  /**
   * An ordered pair of families.
   *
   * @param from the family of the earlier operation
   * @param to the family of the later one
   */
  public record Change(String from, String to) {}

  private final long standard;
  private final Map<Change, Long> overrides;
  private final List<Demand> standardDemands;
  private final Map<Change, List<Demand>> ownDemands;
  private final Set<Change> forbidden;
  private final boolean none;

  private Changeovers(
      long standard,
      Map<Change, Long> overrides,
      List<Demand> standardDemands,
      Map<Change, List<Demand>> ownDemands,
      Set<Change> forbidden) {
    this.forbidden = forbidden;
    this.standardDemands = List.copyOf(standardDemands);
    this.ownDemands = ownDemands;
    this.standard = standard;
    this.overrides = overrides;
    none =
        standard == 0
            && forbidden.isEmpty()
            && overrides.values().stream().allMatch(time -> time == 0);
  }

  /** Returns changeovers that take the same time between any two families. */
  public static Changeovers of(long standard) {
    return of(standard, Map.of());
  }

  /** Returns changeovers that take {@code standard}, except for the given ordered pairs. */
  public static Changeovers of(long standard, Map<Change, Long> overrides) {
    overrides.values().forEach(time -> RangeChecks.time("A changeover", time));
    return new Changeovers(
        RangeChecks.time("A changeover", standard),
        new HashMap<>(overrides),
        List.of(),
        Map.of(),
        Set.of());
  }

  /**
   * Returns these changeovers as work of their own that needs resources, such as a setter.
   *
   * @param demands what a changeover needs
   * @param exceptions what the given ordered pairs need instead, which may be nothing
   */
  public Changeovers needing(List<Demand> demands, Map<Change, List<Demand>> exceptions) {
    Map<Change, List<Demand>> copy = new HashMap<>();
    exceptions.forEach((change, own) -> copy.put(change, List.copyOf(own)));
    return new Changeovers(standard, overrides, demands, copy, forbidden);
  }

  /** Returns these changeovers with pairs of which the second may not directly follow the first. */
  public Changeovers forbidding(Set<Change> pairs) {
    Set<Change> copy = new HashSet<>(pairs);
    copy.removeIf(pair -> pair.from().equals(pair.to()));
    return new Changeovers(standard, overrides, standardDemands, ownDemands, copy);
  }

  /** Tells whether one family may not directly follow another. */
  public boolean forbids(String from, String to) {
    return !forbidden.isEmpty() && forbidden.contains(new Change(from, to));
  }

  /** Returns the pairs that may not follow each other. */
  public Set<Change> forbidden() {
    return Collections.unmodifiableSet(forbidden);
  }

  /** Returns what the changeover between two families needs besides the machine. */
  public List<Demand> demands(String from, String to) {
    return ownDemands.isEmpty()
        ? standardDemands
        : ownDemands.getOrDefault(new Change(from, to), standardDemands);
  }

  /** Returns what every pair without demands of its own needs. */
  public List<Demand> standardDemands() {
    return standardDemands;
  }

  /** Returns the pairs that have demands of their own. */
  public Map<Change, List<Demand>> ownDemands() {
    return Collections.unmodifiableMap(ownDemands);
  }

  /** Returns each list of demands that a changeover can have, once; none if none needs anything. */
  public List<List<Demand>> allDemands() {
    if (none || standardDemands.isEmpty() && ownDemands.isEmpty()) {
      return List.of();
    }
    Stream<List<Demand>> own =
        ownDemands.entrySet().stream()
            .sorted(
                Map.Entry.comparingByKey(
                    Comparator.comparing(Change::from).thenComparing(Change::to)))
            .map(Map.Entry::getValue);
    return Stream.concat(Stream.of(standardDemands), own)
        .filter(it -> !it.isEmpty())
        .distinct()
        .toList();
  }

  /** Returns the time between two consecutive operations: 0 within one family. */
  public long between(String from, String to) {
    if (from.equals(to)) {
      return 0;
    }
    return overrides.isEmpty() ? standard : overrides.getOrDefault(new Change(from, to), standard);
  }

  /** Returns the time for every pair without an override. */
  public long standard() {
    return standard;
  }

  /** Returns the pairs that have a time of their own. */
  public Map<Change, Long> overrides() {
    return Collections.unmodifiableMap(overrides);
  }

  /** Tells whether every changeover is allowed, and takes no time. */
  public boolean isNone() {
    return none;
  }
}
