package org.shopwright.engine.internal.serial;

import static org.shopwright.engine.internal.serial.ResourceProfile.ROOM;

import java.util.Arrays;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.problem.Machine;

/** A partial schedule: the steps placed so far, and the room that they leave. */
final class Bookings {
  /** The work of one look into a profile or a timeline, for the work counter. */
  private static final int LOOKUP_WORK = 50;

  final Mode[] modes;
  final long[] starts;
  final long[] ends;

  /** The steps that go behind everything on their machine instead of into a gap. */
  final boolean[] appended;

  /** Holds the start and the end that {@link #fit} last found. */
  final WorkTrace trace;

  final ChangeoverBookings staffed;

  private final SerialShop shop;
  private final WorkCounter counter;
  private final int[] capacities;
  private final MachineTimeline[] timelines;
  private final ResourceProfile[] machineProfiles;
  private final ResourceBookings resources;

  Bookings(SerialShop shop, WorkCounter counter) {
    this.shop = shop;
    this.counter = counter;
    modes = new Mode[shop.size];
    starts = new long[shop.size];
    ends = new long[shop.size];
    appended = new boolean[shop.size];
    trace = new WorkTrace(shop, counter);
    capacities = shop.problem.machines().stream().mapToInt(Machine::capacity).toArray();
    timelines =
        shop.problem.machines().stream()
            .map(machine -> new MachineTimeline(shop, machine, counter))
            .toArray(MachineTimeline[]::new);
    machineProfiles = new ResourceProfile[capacities.length];
    resources = new ResourceBookings(shop, counter);
    staffed = new ChangeoverBookings(shop, resources, counter);
    Arrays.setAll(machineProfiles, any -> new ResourceProfile());
  }

  void clear() {
    Arrays.stream(timelines).forEach(MachineTimeline::clear);
    Arrays.stream(machineProfiles).forEach(ResourceProfile::clear);
    resources.clear();
    staffed.clear();
  }

  /**
   * Finds the first room for a step that starts no sooner than {@code ready} and ends no sooner
   * than {@code leastEnd}, and leaves it in the trace. Returns false if the mode can never run.
   */
  boolean fit(int op, Mode mode, long ready, long leastEnd) {
    boolean endsTooSoon = leastEnd > ready + mode.duration;
    long time = endsTooSoon ? trace.startToEndFrom(op, mode, ready, leastEnd) : ready;
    time = Math.max(time, changeOver(op, mode.machine, false));
    while (trace.run(op, mode, time)) {
      time = machineBusyUntil(op, mode);
      time = time == ROOM ? resources.busyUntil(trace, mode) : time;
      if (time == ROOM) {
        return true;
      }
    }
    return false;
  }

  /** Books a step at a start that fits; {@code ready} is when its job would have let it start. */
  void book(int op, Mode mode, long ready, long start) {
    changeOver(op, mode.machine, true);
    trace.run(op, mode, start);
    modes[op] = mode;
    starts[op] = start;
    ends[op] = trace.end;
    if (capacities[mode.machine] == 1) {
      WorkingTimeIndex calendar = shop.calendars[mode.machine];
      timelines[mode.machine].add(
          op, calendar.meterAt(ready), calendar.meterAt(start), calendar.meterAt(trace.end));
    }
    take(mode, 1);
  }

  void unbook(int op) {
    Mode mode = modes[op];
    trace.run(op, mode, starts[op]);
    if (capacities[mode.machine] == 1) {
      timelines[mode.machine].remove(op, shop.calendars[mode.machine].meterAt(ends[op]));
    }
    take(mode, -1);
    staffed.unbook(op);
  }

  /** Returns when a booked step no longer delays any other, even by a changeover. */
  long clearedAt(int op) {
    WorkingTimeIndex calendar = shop.calendars[modes[op].machine];
    long changeover = timelines[modes[op].machine].longestChangeover;
    return changeover == 0 ? ends[op] : calendar.endAt(calendar.meterAt(ends[op]), changeover);
  }

  long changeoverTime() {
    return Arrays.stream(timelines).mapToLong(MachineTimeline::changeoverTime).sum();
  }

  private long machineBusyUntil(int op, Mode mode) {
    counter.spend(LOOKUP_WORK);
    int machine = mode.machine;
    if (capacities[machine] > 1) {
      return machineProfiles[machine].excessEnd(trace.start, trace.end, capacities[machine] - 1);
    }
    WorkingTimeIndex calendar = shop.calendars[machine];
    long start = calendar.meterAt(trace.start);
    long gap =
        timelines[machine].nextGap(
            op,
            start,
            calendar.meterAt(trace.end),
            mode.duration,
            appended[op] || staffed.areNeededOn(machine));
    return gap == start ? ROOM : calendar.startAt(gap);
  }

  private long changeOver(int op, int machine, boolean book) {
    if (!staffed.areNeededOn(machine)) {
      return 0;
    }
    int last = timelines[machine].last();
    return staffed.place(
        op,
        machine,
        last,
        last < 0 ? 0 : ends[last],
        timelines[machine].changeover(last, op),
        book);
  }

  private void take(Mode mode, int sign) {
    counter.spend(LOOKUP_WORK);
    if (capacities[mode.machine] > 1) {
      machineProfiles[mode.machine].add(trace.start, trace.end, sign);
    }
    resources.take(trace, mode, sign);
  }
}
