package org.shopwright.engine.internal.serial;

import static org.shopwright.engine.internal.serial.ResourceProfile.ROOM;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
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
  final LoadBookings loads;

  /** Whether the room that {@link #fit} last found lies behind a step that it may not follow. */
  boolean clashes;

  /** The load in which it found that room, if any. */
  private @Nullable BookedLoad host;

  private final long[] firstLots;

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
    firstLots = new long[shop.size];
    loads = new LoadBookings(shop, counter, starts, ends);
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
    if (shop.hasLoads) {
      loads.clear();
      trace.reset();
    }
  }

  /**
   * Finds the first room for a step that starts no sooner than {@code ready} and ends no sooner
   * than {@code leastEnd}, and leaves it in the trace. Returns false if the mode can never run.
   */
  boolean fit(int op, Mode mode, long jobReady, long leastEnd) {
    long ready = readyForLots(op, mode, jobReady);
    boolean fits = fitAlone(op, mode, ready, leastEnd);
    clashes =
        fits
            && timelines[mode.machine].clashes(
                op, shop.calendars[mode.machine].meterAt(trace.start));
    host = null;
    if (shop.batches[mode.machine] == 0) {
      return fits;
    }
    boolean anyLoad = !fits || clashes || loads.loading[op] == Loading.JOIN && shop.pin(op) == null;
    BookedLoad load =
        loads.withRoom(op, mode, ready, leastEnd, anyLoad ? SerialShop.FAR : trace.end);
    if (load != null) {
      host = load;
      clashes = false;
      trace.start = starts[load.lead()];
      trace.end = ends[load.lead()];
    }
    return fits || load != null;
  }

  /** Books a step into the room that {@link #fit} has just found for it. */
  void bookFitted(int op, Mode mode, long ready) {
    BookedLoad load = host;
    if (load == null) {
      book(op, mode, ready, trace.start);
    } else {
      join(load, op, mode);
    }
  }

  /**
   * Makes the machine's last load wait for a step, or last as long as it, if that is wanted and
   * possible.
   */
  boolean stretchLoadFor(int op, Mode mode, long jobReady) {
    long ready = readyForLots(op, mode, jobReady);
    BookedLoad load =
        shop.batches[mode.machine] == 0 || !shop.blocks.isAlone(op)
            ? null
            : loads.stretchable(op, mode, ready, timelines[mode.machine].last());
    if (load == null) {
      return false;
    }
    int lead = load.lead();
    long start = starts[lead];
    boolean wasNonstop = trace.nonstop[lead];
    release(lead, load.mode);
    Mode longest =
        mode.duration > load.mode.duration ? Mode.of(mode.choice, load.mode.units()) : load.mode;
    trace.nonstop[lead] |= trace.nonstop[op];
    boolean fits =
        fitAlone(lead, longest, Math.max(start, ready), 0)
            && (trace.start == start || load.steps.stream().allMatch(it -> shop.pin(it) == null));
    if (fits) {
      load.mode = longest;
      load.ready = Math.max(load.ready, ready);
    } else {
      trace.nonstop[lead] = wasNonstop;
    }
    occupy(lead, load.mode, load.ready, fits ? trace.start : start);
    load.steps.forEach(step -> setTimes(step, trace.start, trace.end, trace.end));
    loads.moved(load, start);
    if (fits) {
      join(load, op, mode);
    }
    return fits;
  }

  /** Returns the first start that an arc from a booked step allows, its last lot apart. */
  long readyBy(SerialShop.Arc arc) {
    return (arc.lots() ? firstLots[arc.from()] : ends[arc.from()]) + arc.least();
  }

  /** Notes that a step can never run. */
  void giveUp(int op) {
    modes[op] = shop.bareModes[op][0];
    setTimes(op, SerialShop.FAR, SerialShop.FAR, SerialShop.FAR);
  }

  private long readyForLots(int op, Mode mode, long ready) {
    return op > 0 && shop.operations[op - 1].overlapsNext()
        ? trace.startForLastLot(mode, ready, ends[op - 1] + shop.operations[op - 1].waitAfter())
        : ready;
  }

  private void join(BookedLoad load, int op, Mode mode) {
    modes[op] = mode.claims.length == 0 ? mode : Mode.of(mode.choice, load.mode.units());
    setTimes(op, starts[load.lead()], ends[load.lead()], ends[load.lead()]);
    loads.join(load, op);
  }

  private void setTimes(int op, long start, long firstLot, long end) {
    starts[op] = start;
    firstLots[op] = shop.operations[op].firstLotDone().orElse(firstLot);
    ends[op] = end;
  }

  private boolean fitAlone(int op, Mode mode, long ready, long leastEnd) {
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
  void book(int op, Mode mode, long jobReady, long start) {
    long ready = readyForLots(op, mode, jobReady);
    occupy(op, mode, ready, start);
    modes[op] = mode;
    setTimes(
        op,
        start,
        shop.operations[op].overlapsNext()
            ? trace.timeOfWork(mode, mode.choice.firstLot())
            : trace.end,
        trace.end);
    if (shop.hasLoads) {
      loads.begin(op, mode, ready);
    }
  }

  private void occupy(int op, Mode mode, long ready, long start) {
    changeOver(op, mode.machine, true);
    trace.run(op, mode, start);
    if (capacities[mode.machine] == 1) {
      WorkingTimeIndex calendar = shop.calendars[mode.machine];
      timelines[mode.machine].add(
          op, calendar.meterAt(ready), calendar.meterAt(start), calendar.meterAt(trace.end));
    }
    take(mode, 1);
  }

  void unbook(int op) {
    if (!loads.leave(op)) {
      release(op, modes[op]);
    }
  }

  private void release(int op, Mode mode) {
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

  int forbiddenChangeovers() {
    return Arrays.stream(timelines).mapToInt(MachineTimeline::clashes).sum();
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
