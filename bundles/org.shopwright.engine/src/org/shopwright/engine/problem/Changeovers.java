package org.shopwright.engine.problem;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** The working time that a machine needs between operations of different families. */
public final class Changeovers {
  /** A machine that never needs a changeover. */
  public static final Changeovers NONE = new Changeovers(0, Map.of());

  /**
   * An ordered pair of families.
   *
   * @param from the family of the earlier operation
   * @param to the family of the later one
   */
  public record Change(String from, String to) {}

  private final long standard;
  private final Map<Change, Long> overrides;
  private final boolean none;

  private Changeovers(long standard, Map<Change, Long> overrides) {
    this.standard = standard;
    this.overrides = overrides;
    none = standard == 0 && overrides.values().stream().allMatch(time -> time == 0);
  }

  /** Returns changeovers that take the same time between any two families. */
  public static Changeovers of(long standard) {
    return of(standard, Map.of());
  }

  /** Returns changeovers that take {@code standard}, except for the given ordered pairs. */
  public static Changeovers of(long standard, Map<Change, Long> overrides) {
    overrides.values().forEach(time -> RangeChecks.time("A changeover", time));
    return new Changeovers(RangeChecks.time("A changeover", standard), new HashMap<>(overrides));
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

  /** Tells whether every changeover takes no time. */
  public boolean isNone() {
    return none;
  }
}
