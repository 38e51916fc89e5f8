package org.shopwright.engine.internal.tied;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.timing.CalendarCompiler;
import org.shopwright.engine.internal.timing.ChangeoverTable;
import org.shopwright.engine.internal.timing.Routes;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/**
 * A shop within {@link TiedScope} as read-only arrays. A track is one unit of a machine, and does
 * one step at a time. A block is a run of steps that greatest lags tie together.
 */
final class TiedShop {
  /** Stands for a limit that is not there. */
  static final long FAR = WorkingTimeIndex.FAR;

  /** One place for a step. */
  record TrackTime(int track, long duration) {}

  final Problem problem;
  final int size;
  final int jobs;
  final int blocks;
  final Routes routes;

  /** The first operation of each job and of each block, and then the number of operations. */
  final int[] jobFirst;

  final int[] blockFirst;
  final int[] jobOf;
  final int[] blockOf;

  /** The lags to the job's next step; after its last one, the wait until the job ends. */
  final long[] least;

  final long[] greatest;
  final long[] release;

  /** The latest start by a pin, by a finished step's lag, or because the step is running. */
  final long[] latest;

  final boolean[] hasLatest;
  final boolean[] running;
  final boolean[] nonstop;
  final TrackTime[][] ways;
  final long[] due;
  final long[] deadline;
  final long[] weight;
  final int[] machineOf;
  final WorkingTimeIndex[] calendars;
  final boolean alwaysOpen;
  final double meanDuration;
  private final @Nullable ChangeoverTable[] changeovers;
  private final int[] family;

  TiedShop(Problem problem) {
    this.problem = problem;
    List<Operation> steps = problem.operations();
    size = steps.size();
    jobs = problem.jobs().size();
    routes = new Routes(problem, size);
    jobOf = steps.stream().mapToInt(Operation::job).toArray();
    least = steps.stream().mapToLong(Operation::waitAfter).toArray();
    greatest =
        steps.stream()
            .mapToLong(it -> it.lags().isEmpty() ? FAR : it.lags().get(0).greatest().orElse(FAR))
            .toArray();
    jobFirst =
        IntStream.rangeClosed(0, size)
            .filter(op -> op == 0 || op == size || jobOf[op] != jobOf[op - 1])
            .toArray();
    blockFirst =
        IntStream.rangeClosed(0, size).filter(op -> op == 0 || greatest[op - 1] == FAR).toArray();
    blocks = blockFirst.length - 1;
    blockOf = new int[size];
    for (int block = 0; block < blocks; block++) {
      Arrays.fill(blockOf, blockFirst[block], blockFirst[block + 1], block);
    }
    due = problem.jobs().stream().mapToLong(it -> it.due().orElse(FAR)).toArray();
    deadline = problem.jobs().stream().mapToLong(it -> it.deadline().orElse(FAR)).toArray();
    weight = problem.jobs().stream().mapToLong(Job::weight).toArray();

    Map<Integer, Pin> pins = new HashMap<>();
    problem.pins().forEach(pin -> pins.putIfAbsent(pin.operation(), pin));
    CalendarCompiler compiler = new CalendarCompiler(problem);
    List<Machine> tracks = new ArrayList<>();
    ways = ways(pins, compiler, tracks);
    machineOf = tracks.stream().mapToInt(Machine::index).toArray();
    calendars =
        tracks.stream()
            .map(it -> compiler.indexOf(it.workingTime()))
            .toArray(WorkingTimeIndex[]::new);
    alwaysOpen = Arrays.stream(calendars).allMatch(WorkingTimeIndex::isAlwaysOpen);
    Map<String, Integer> families = new HashMap<>();
    steps.forEach(it -> families.putIfAbsent(it.family(), families.size()));
    family = steps.stream().mapToInt(it -> families.get(it.family())).toArray();
    changeovers = new ChangeoverTable[tracks.size()];
    for (int track = 0; track < tracks.size(); track++) {
      if (!tracks.get(track).changeovers().isNone()) {
        changeovers[track] = new ChangeoverTable(tracks.get(track), families);
      }
    }
    meanDuration = Math.max(1, Arrays.stream(ways).mapToDouble(it -> it[0].duration).sum() / size);

    release = new long[size];
    latest = new long[size];
    hasLatest = new boolean[jobs];
    running = new boolean[size];
    nonstop = new boolean[size];
    steps.forEach(step -> readLimits(step, pins.get(step.index())));
  }

  /** A machine that can never be full gives each step a track of its own. */
  private TrackTime[][] ways(
      Map<Integer, Pin> pins, CalendarCompiler compiler, List<Machine> tracks) {
    int[] visitors = TiedScope.visitors(problem);
    Map<Integer, Integer> firstTracks = new HashMap<>();
    TrackTime[][] all = new TrackTime[size][];
    for (Operation step : problem.operations()) {
      Pin pin = pins.get(step.index());
      List<TrackTime> own = new ArrayList<>();
      for (Choice choice : step.choices()) {
        Machine machine = problem.machines().get(choice.machine());
        if (pin != null && pin.machine().orElse(machine.index()) != machine.index()
            || !compiler
                .indexOf(machine.workingTime())
                .canHold(choice.duration(), step.nonstop(), problem.now())) {
          continue;
        }
        boolean ample = machine.capacity() >= visitors[machine.index()];
        int units = ample ? 1 : machine.capacity();
        int first =
            ample
                ? tracks.size()
                : firstTracks.computeIfAbsent(machine.index(), any -> tracks.size());
        for (int track = first; track < first + units; track++) {
          if (track == tracks.size()) {
            tracks.add(machine);
          }
          own.add(new TrackTime(track, choice.duration()));
        }
      }
      all[step.index()] = own.toArray(new TrackTime[0]);
    }
    return all;
  }

  private void readLimits(Operation step, @Nullable Pin pin) {
    int op = step.index();
    Job job = problem.jobs().get(step.job());
    running[op] = step.isRunning();
    nonstop[op] = step.nonstop();
    release[op] = Math.max(problem.now(), Math.max(job.release(), job.resumption().earliest()));
    latest[op] = step == job.first() ? job.resumption().latest().orElse(FAR) : FAR;
    if (pin != null) {
      release[op] = Math.max(release[op], pin.start());
      latest[op] = Math.min(latest[op], pin.start());
    }
    if (running[op]) {
      WorkingTimeIndex calendar = calendars[ways[op][0].track];
      latest[op] = calendar.startAt(calendar.meterAt(problem.now()));
    }
    hasLatest[job.index()] |= latest[op] < FAR;
  }

  int lastOf(int job) {
    return jobFirst[job + 1] - 1;
  }

  /** Returns the changeover on a track before a step; {@code before} may be the track's head. */
  long changeover(int track, int before, int op) {
    ChangeoverTable table = changeovers[track];
    if (table == null) {
      return 0;
    }
    return before < size ? table.between(family[before], family[op]) : table.first(family[op]);
  }

  /** Returns the schedule with these times. Steps at one instant keep the order of the list. */
  Schedule scheduleOf(IntStream listed, IntUnaryOperator trackOf, long[] starts, long[] ends) {
    List<IntStream.Builder> lists =
        problem.machines().stream().map(any -> IntStream.builder()).toList();
    listed
        .boxed()
        .sorted(
            Comparator.<Integer>comparingLong(op -> starts[op]).thenComparingLong(op -> ends[op]))
        .forEachOrdered(op -> lists.get(machineOf[trackOf.applyAsInt(op)]).add(op));
    return Schedule.of(
        problem,
        lists.stream().map(it -> it.build().toArray()).toArray(int[][]::new),
        starts,
        ends);
  }

  /** Returns by how much a job with these times misses its latest starts and its deadline. */
  long missedBy(int job, long[] starts, long jobEnd) {
    long sum = Math.max(0, jobEnd - deadline[job]);
    for (int op = jobFirst[job]; hasLatest[job] && op < jobFirst[job + 1]; op++) {
      sum += Math.max(0, starts[op] - latest[op]);
    }
    return sum;
  }
}
