package org.shopwright.engine.internal.units;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.WorkingTime;

/** A calendar that remembers what it has in common with others. Threads share it. */
public final class JointHours {
  final WorkingTime time;
  public final WorkingTimeIndex index;

  private final HoursCompiler compiler;
  private final Map<JointHours, JointHours> common = new ConcurrentHashMap<>();

  JointHours(WorkingTime time, WorkingTimeIndex index, HoursCompiler compiler) {
    this.time = time;
    this.index = index;
    this.compiler = compiler;
  }

  /** Returns the hours in which both work. */
  public JointHours and(JointHours other) {
    if (other == this || other.index.isAlwaysOpen()) {
      return this;
    }
    if (index.isAlwaysOpen()) {
      return other;
    }
    JointHours known = common.get(other);
    if (known == null) {
      known = compiler.atLeast(List.of(new Capacity(1, time), new Capacity(1, other.time)), 2);
      common.put(other, known);
    }
    return known;
  }

  /** Returns the first working instant from this one on. */
  long opening(long instant) {
    return Math.max(instant, index.startAt(index.meterAt(instant)));
  }

  /** Returns when work ends that can begin at an instant. */
  long end(long from, long work) {
    return Math.max(from + work, index.endAt(index.meterAt(from), work));
  }
}
