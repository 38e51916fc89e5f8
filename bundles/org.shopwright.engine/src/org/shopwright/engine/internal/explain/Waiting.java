package org.shopwright.engine.internal.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.engine.internal.check.LoadedSteps;
import org.shopwright.engine.internal.check.Precedence;
import org.shopwright.engine.internal.check.WorkPattern;
import org.shopwright.engine.internal.explain.ResourceWaits.Delay;
import org.shopwright.engine.internal.explain.ResourceWaits.Delays;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Lateness.Cause;
import org.shopwright.engine.result.Lateness.Part;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.StaffedChangeover;

/** Divides the time in which a step waits for its start, or pauses, among its causes. */
final class Waiting {
  private final Schedule schedule;
  private final Problem problem;
  private final Precedence precedence;
  private final ResourceWaits waits;

  private final int[][] sequences;

  /** For each operation, the time of all changeovers on its machine up to its start. */
  private final long[] changeoversBy;

  Waiting(Schedule schedule, Precedence precedence, ResourceWaits waits) {
    this.schedule = schedule;
    this.problem = schedule.problem();
    this.precedence = precedence;
    this.waits = waits;

    sequences = new int[problem.machines().size()][];
    changeoversBy = new long[problem.operations().size()];
    for (int machine = 0; machine < sequences.length; machine++) {
      sequences[machine] = schedule.sequence(machine);
      long sum = 0;
      for (int operation : sequences[machine]) {
        sum += schedule.changeover(operation);
        changeoversBy[operation] = sum;
      }
    }
  }

  /** Returns the parts from when a step's job is ready for it to its start. */
  List<Part> before(int step) {
    List<Part> ofLoad = new ArrayList<>();
    int lead = LoadedSteps.leadOf(schedule, step);
    Cause rest =
        problem.isPinned(step)
            ? Cause.PIN
            : schedule.batchOf(step).size() > 1 ? Cause.LOAD : Cause.HELD_BACK;
    addWaiting(ofLoad, lead, precedence.jobReady(step), rest);
    List<Part> parts = new ArrayList<>();
    int job = problem.operations().get(step).job();
    for (Part part : ofLoad) {
      List<Integer> others = part.jobs().stream().filter(it -> it != job).toList();
      // Where steps could overlap, the job's own step before can hold the machine or the people.
      boolean own = others.isEmpty() && !part.jobs().isEmpty();
      add(
          parts,
          own ? Cause.OWN_WORK : part.cause(),
          part.duration(),
          own && step != problem.jobs().get(job).first().index() ? step - 1 : step,
          others);
    }
    return parts;
  }

  /**
   * Adds the time between two instants that is not {@code used}, and tells downtime from the rest.
   */
  void addClosed(List<Part> parts, int step, long from, long to, long used) {
    long down =
        Math.max(
            precedence.workingTime(step).downtimeBetween(from, to),
            longestDowntime(schedule.resources(step), from, to));
    StaffedChangeover staffed = schedule.staffedChangeover(step).orElse(null);
    if (staffed != null) {
      long until = Math.min(to, staffed.end());
      long since = Math.min(until, machineFree(step, from));
      down = Math.max(down, longestDowntime(staffed.resources(), since, until));
    }
    down = Math.min(down, to - from - used);
    add(parts, Cause.DOWN, down, step, List.of());
    add(parts, Cause.CLOSED, to - from - used - down, step, List.of());
  }

  private long longestDowntime(List<Integer> resources, long from, long to) {
    long longest = 0;
    for (int resource : resources) {
      for (Capacity units : problem.resources().get(resource).capacities()) {
        longest = Math.max(longest, units.workingTime().downtimeBetween(from, to));
      }
    }
    return longest;
  }

  /** Closed time counts as closed even while another job's paused step holds the machine. */
  private void addWaiting(List<Part> parts, int step, long ready, Cause rest) {
    if (ready == schedule.start(step)) {
      return;
    }
    long served = Math.max(ready, precedence.machineReady(step));
    long taken = precedence.workingTime(step).workBetween(ready, served);
    long changeover = taken == 0 ? 0 : changeoversBy[step] - changeoversBefore(step, ready);
    Delays found = waits.of(step, served);
    long unstaffed = lackOfSetters(step, ready);
    List<Delay> delays = waits.inQueue(step, ready);
    long queued = taken - changeover - unstaffed - delays.stream().mapToLong(Delay::work).sum();
    queued = Math.max(0, queued - offShiftInQueue(step, ready));
    add(parts, Cause.MACHINE_BUSY, queued, step, queue(step, ready));
    taken = queued + changeover;
    delays.addAll(found.delays());
    if (unstaffed > 0) {
      List<Delay> setters = waits.ofChangeover(step, machineFree(step, ready)).delays();
      taken += addDelays(parts, Cause.RESOURCE_BUSY, setters, step);
    }
    add(parts, Cause.CHANGEOVER, changeover, step, List.of());
    taken += addDelays(parts, Cause.MACHINE_BUSY, delays, step);
    taken += addDelays(parts, Cause.RESOURCE_BUSY, delays, step);
    addClosed(parts, step, ready, found.freeFrom(), taken);

    add(parts, rest, schedule.start(step) - found.freeFrom(), step, List.of());
  }

  /** Returns for how long a step stood in a working machine's queue while its people were off. */
  private long offShiftInQueue(int step, long ready) {
    if (schedule.resources(step).isEmpty() || precedence.previousOnMachine(step) < 0) {
      return 0;
    }
    long free = machineFree(step, ready);
    return precedence.workingTime(step).workBetween(ready, free)
        - WorkPattern.of(schedule, step).workingTimeBetween(ready, free);
  }

  /** Returns for how long a step's machine could have worked, but its changeover had nobody. */
  private long lackOfSetters(int step, long ready) {
    StaffedChangeover staffed = schedule.staffedChangeover(step).orElse(null);
    long from = machineFree(step, ready);
    if (staffed == null || staffed.end() <= from) {
      return 0;
    }
    return precedence.workingTime(step).workBetween(from, staffed.end())
        - (schedule.changeover(step) - changeoverDone(step, from));
  }

  private long machineFree(int step, long ready) {
    int previous = schedule.previousOnMachine(step);
    return Math.max(ready, previous < 0 ? 0 : schedule.end(previous));
  }

  /** Returns how much of the changeover before a step is done by an instant. */
  private long changeoverDone(int step, long instant) {
    long work = schedule.changeover(step);
    if (work == 0) {
      return 0;
    }
    Interval span = schedule.changeoverBefore(step).orElseThrow();
    if (instant >= span.end()) {
      return work;
    }
    return Math.min(
        work,
        schedule.staffedChangeover(step).isPresent()
            ? WorkPattern.ofChangeover(schedule, step).workDone(span.start(), instant)
            : precedence.workingTime(step).workBetween(span.start(), instant));
  }

  /** Adds the delays by a full machine, or those by resources, as one part. Returns its length. */
  private long addDelays(List<Part> parts, Cause cause, List<Delay> delays, int step) {
    long sum = 0;
    Map<Integer, Long> held = new LinkedHashMap<>();
    for (Delay delay : delays) {
      if (delay.forMachine() == (cause == Cause.MACHINE_BUSY)) {
        sum += delay.work();
        for (int holder : delay.holders()) {
          held.merge(problem.operations().get(holder).job(), delay.work(), Long::sum);
        }
      }
    }
    if (sum > 0) {
      add(parts, cause, sum, step, longestFirst(held));
    }
    return sum;
  }

  /** Returns the changeover time that a step's machine had spent by an instant before its start. */
  private long changeoversBefore(int step, long instant) {
    int[] sequence = sequences[schedule.machine(step)];
    int low = 0;
    int high = sequence.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (schedule.end(sequence[middle]) > instant) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    int next = sequence[low];
    return changeoversBy[next] - schedule.changeover(next) + changeoverDone(next, instant);
  }

  /** Returns the jobs ahead of a step, by how long each held the machine while it waited. */
  private List<Integer> queue(int step, long ready) {
    WorkingTime time = precedence.workingTime(step);
    Map<Integer, Long> held = new LinkedHashMap<>();
    int ahead = precedence.previousOnMachine(step);
    for (int depth = 0;
        depth < ResourceWaits.QUEUE_DEPTH && ahead >= 0 && schedule.end(ahead) > ready;
        depth++) {
      int previous = precedence.previousOnMachine(ahead);
      long from = previous < 0 ? ready : Math.max(ready, schedule.end(previous));
      long cost = time.workBetween(from, schedule.end(ahead));
      if (cost > 0) {
        schedule
            .batchOf(ahead)
            .forEach(it -> held.merge(problem.operations().get(it).job(), cost, Long::sum));
      }
      ahead = previous;
    }
    return longestFirst(held);
  }

  private static List<Integer> longestFirst(Map<Integer, Long> held) {
    return held.entrySet().stream()
        .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
        .limit(Part.MAX_JOBS)
        .map(Map.Entry::getKey)
        .toList();
  }

  void add(List<Part> parts, Cause cause, long duration, int step, List<Integer> jobs) {
    if (duration > 0) {
      parts.add(new Part(cause, duration, step, schedule.machine(step), jobs));
    }
  }
}
