package org.shopwright.exact.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Interval;

/** A finite set of working instants, as stretches that are sorted and apart. */
public final class OpenHours {
  private final List<Interval> stretches;
  private final long[] starts;
  private final long[] workBefore;
  private final int hash;

  private OpenHours(List<Interval> stretches) {
    this.stretches = List.copyOf(stretches);
    starts = stretches.stream().mapToLong(Interval::start).toArray();
    workBefore = new long[starts.length];
    for (int i = 1; i < starts.length; i++) {
      workBefore[i] = workBefore[i - 1] + stretches.get(i - 1).length();
    }
    hash = this.stretches.hashCode();
  }

  /** Returns the instants of some intervals, which may overlap. */
  public static OpenHours of(Collection<Interval> intervals) {
    List<Interval> merged = new ArrayList<>();
    for (Interval next :
        intervals.stream().sorted(Comparator.comparingLong(Interval::start)).toList()) {
      int last = merged.size() - 1;
      if (last >= 0 && next.start() <= merged.get(last).end()) {
        Interval before = merged.get(last);
        merged.set(last, new Interval(before.start(), Math.max(before.end(), next.end())));
      } else if (next.length() > 0) {
        merged.add(next);
      }
    }
    return new OpenHours(merged);
  }

  /** Returns the instants at which any of these works. */
  public static OpenHours union(Stream<OpenHours> all) {
    return of(all.distinct().flatMap(it -> it.stretches.stream()).toList());
  }

  public List<Interval> stretches() {
    return stretches;
  }

  /** Returns the stretches that have an instant from the first to the last, both included. */
  public List<Interval> stretchesMeeting(long first, long last) {
    int from = lastStartingBy(first);
    from += from < 0 || stretches.get(from).end() <= first ? 1 : 0;
    return stretches.subList(from, Math.max(from, lastStartingBy(last) + 1));
  }

  /** Returns the instants at which both work. */
  public OpenHours and(OpenHours other) {
    if (equals(other)) {
      return this;
    }
    List<Interval> common = new ArrayList<>();
    for (Interval own : stretches) {
      for (Interval met : other.stretchesMeeting(own.start(), own.end() - 1)) {
        common.add(
            new Interval(Math.max(own.start(), met.start()), Math.min(own.end(), met.end())));
      }
    }
    return new OpenHours(common);
  }

  /** Tells whether this works whenever the other does. */
  public boolean covers(OpenHours other) {
    return equals(other)
        || other.stretches.stream()
            .allMatch(it -> workBefore(it.end()) - workBefore(it.start()) == it.length());
  }

  public boolean worksAt(long time) {
    return workBefore(time + 1) > workBefore(time);
  }

  /** Returns the working time up to an instant. */
  public long workBefore(long time) {
    int last = lastStartingBy(time);
    return last < 0
        ? 0
        : workBefore[last] + Math.min(time - starts[last], stretches.get(last).length());
  }

  private int lastStartingBy(long time) {
    int found = Arrays.binarySearch(starts, time);
    return found >= 0 ? found : -found - 2;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || other instanceof OpenHours hours
            && hash == hours.hash
            && stretches.equals(hours.stretches);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
