package org.shopwright.engine.internal.units;

import java.util.Arrays;
import java.util.List;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;

/**
 * The units that fill a requirement on one machine, and when they work together. It is immutable.
 */
final class Team {
  /** Work that fits none of so many stretches counts as work that never fits. */
  private static final int MOST_TRIES = 64;

  final Requirement needs;
  final PoolUnit[] members;

  /** Equal for teams of the same resources, whichever heads of a crew they are. */
  final long signature;

  /** When each phase works, by the calendars. */
  private final JointHours[] working;

  /** When it may work: a head of a crew must not be at work while the crew is too small for it. */
  private final JointHours[] allowed;

  private final boolean simple;

  Team(Requirement needs, PoolUnit[] members, JointHours machine) {
    this.needs = needs;
    this.members = members;
    working = new JointHours[needs.phaseLimit.length];
    allowed = new JointHours[working.length];
    for (int phase = 0; phase < working.length; phase++) {
      working[phase] = machine;
      allowed[phase] = machine;
      for (int slot = 0; slot < members.length; slot++) {
        if (needs.lastPhase[slot] >= phase) {
          working[phase] = working[phase].and(headcountHours(slot, phase));
          allowed[phase] = allowed[phase].and(members[slot].hours());
        }
      }
    }
    simple = working.length == 1 && working[0] == allowed[0];
    long sum = 0;
    for (PoolUnit member : members) {
      sum += signatureOf(member.resource());
    }
    signature = sum;
  }

  static long signatureOf(int resource) {
    return new SplitMix64(resource).nextLong();
  }

  /** Returns when a slot's resource has as many on shift as this and the slots before it take. */
  private JointHours headcountHours(int slot, int phase) {
    int resource = members[slot].resource();
    int others = 0;
    for (int other = 0; other < slot; other++) {
      others += members[other].resource() == resource && needs.lastPhase[other] >= phase ? 1 : 0;
    }
    return needs.pools[resource][Math.min(others, needs.pools[resource].length - 1)].hours();
  }

  /** Returns the first start of some work from an instant on, and fills in when each phase ends. */
  long run(long ready, long work, boolean nonstop, long[] phaseEnds) {
    if (!simple) {
      return runPhases(ready, work, nonstop, phaseEnds);
    }
    WorkingTimeIndex hours = working[0].index;
    if (hours.isAlwaysOpen()) {
      phaseEnds[0] = ready + work;
      return ready;
    }
    long meter = nonstop ? hours.unbrokenFrom(hours.meterAt(ready), work) : hours.meterAt(ready);
    phaseEnds[0] = Math.max(ready + work, hours.endAt(meter, work));
    return Math.max(ready, hours.startAt(meter));
  }

  /** Returns hours outside which it never works; they are exact unless some members leave early. */
  WorkingTimeIndex widestHours() {
    return working[working.length - 1].index;
  }

  List<Integer> resources() {
    return Arrays.stream(members).map(PoolUnit::resource).toList();
  }

  private long runPhases(long ready, long work, boolean nonstop, long[] phaseEnds) {
    long start = allowed[0].opening(ready);
    for (int tries = 0; tries < MOST_TRIES && start < WorkingTimeIndex.FAR; tries++) {
      if (fits(start, work, phaseEnds)
          && (!nonstop || phaseEnds[working.length - 1] == start + work)) {
        return start;
      }
      start = allowed[0].opening(Math.min(WorkingTimeIndex.FAR, allowed[0].index.nextStop(start)));
    }
    Arrays.fill(phaseEnds, 0, working.length, WorkingTimeIndex.FAR);
    return WorkingTimeIndex.FAR;
  }

  private boolean fits(long start, long work, long[] phaseEnds) {
    long time = start;
    long done = 0;
    for (int phase = 0; phase < working.length; phase++) {
      long part = Math.min(work, needs.phaseLimit[phase]) - done;
      long end = part == 0 ? time : working[phase].end(time, part);
      WorkingTimeIndex limit = allowed[phase].index;
      if (allowed[phase] != working[phase] && limit.meterAt(end) - limit.meterAt(time) < part) {
        return false;
      }
      phaseEnds[phase] = end;
      time = end;
      done += part;
    }
    return true;
  }
}
