package org.shopwright.engine.internal.timing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;

/**
 * A problem as flat, read-only arrays, with the rule that times one operation: {@link #jobReady},
 * {@link #startOn} and {@link #endOn}. A new constraint on time belongs in these three.
 *
 * <p>Nodes below {@link #size} are operations. Node {@code size + m} stands before the first and
 * after the last operation of machine m, and {@link #none} for a missing step; both end at 0. A pin
 * acts as a release time, and starting after it is a {@link Cost}. A running step is pinned where
 * it goes on.
 */
public final class CompiledProblem {
  /** The due date of an operation that has none. */
  public static final long NO_DUE = Long.MAX_VALUE / 2;

  public final Problem problem;
  public final int size;
  public final int machineCount;
  public final int none;
  public final long now;
  public final Routes routes;
  public final WorkingTimeIndex[] calendars;
  public final ChangeoverTable[] changeovers;

  /** The ways to do each operation, less those that its machines' shifts or its pin rule out. */
  public final Option[][] options;

  public final long[] release;
  public final long[] waitAfter;
  public final int[] job;
  public final int[] family;
  public final boolean[] pinned;
  public final int[] pinnedOperations;

  /** The job's due date on its last step, if being late costs anything; else {@link #NO_DUE}. */
  public final long[] due;

  public final long[] weight;
  public final int[] dueOperations;

  /** Whether there are due dates and the objective puts them first. */
  public final boolean tardinessLeads;

  public final boolean hasCalendars;
  public final boolean hasChangeovers;
  public final boolean isFlexible;

  /** Whether every operation simply starts when its two predecessors have ended. */
  public final boolean isPlain;

  public final boolean[] nonstop;

  /** Whether each operation's changeover may precede now, as a line of the plan allows. */
  private final boolean[] planned;

  /** Compiles a problem that has no circle and whose every step some machine can do. */
  public CompiledProblem(Problem problem) {
    this(problem, problem.pins());
  }

  /** Compiles a problem as if it had these pins. */
  public CompiledProblem(Problem problem, List<Pin> pins) {
    this.problem = problem;
    size = problem.operations().size();
    machineCount = problem.machines().size();
    none = size + machineCount;
    now = problem.now();
    routes = new Routes(problem, none);
    release = new long[size];
    waitAfter = new long[none + 1];
    job = problem.operations().stream().mapToInt(Operation::job).toArray();
    family = new int[size];
    nonstop = new boolean[size];
    due = new long[size];
    weight = new long[size];
    pinned = new boolean[size];
    planned = new boolean[size];
    options = new Option[size][];
    CalendarCompiler compiler = new CalendarCompiler(problem);
    calendars =
        problem.machines().stream()
            .map(machine -> compiler.indexOf(machine.workingTime()))
            .toArray(WorkingTimeIndex[]::new);
    hasCalendars = Arrays.stream(calendars).anyMatch(calendar -> !calendar.isAlwaysOpen());
    hasChangeovers = problem.machines().stream().anyMatch(m -> !m.changeovers().isNone());
    Map<String, Integer> families = new HashMap<>();
    problem.jobs().forEach(each -> read(each, families));
    changeovers =
        problem.machines().stream()
            .map(machine -> new ChangeoverTable(machine, families))
            .toArray(ChangeoverTable[]::new);
    pins.forEach(this::read);
    pinRunningSteps();
    pinnedOperations = IntStream.range(0, size).filter(op -> pinned[op]).toArray();
    dueOperations = IntStream.range(0, size).filter(op -> due[op] != NO_DUE).toArray();
    tardinessLeads = problem.objective() == Objective.TARDINESS && dueOperations.length > 0;
    isFlexible = Arrays.stream(options).anyMatch(ways -> ways.length > 1);
    isPlain =
        !(hasCalendars || hasChangeovers || routes.linksJobs)
            && pinnedOperations.length == 0
            && Arrays.stream(release).allMatch(time -> time == 0)
            && Arrays.stream(waitAfter).allMatch(time -> time == 0);
  }

  private void read(Job from, Map<String, Integer> families) {
    for (Operation operation : from.operations()) {
      int op = operation.index();
      waitAfter[op] = operation.waitAfter();
      family[op] = families.computeIfAbsent(operation.family(), name -> families.size());
      nonstop[op] = operation.nonstop();
      release[op] = problem.notBefore(op);
      planned[op] = problem.isPinned(op);
      due[op] = NO_DUE;
      weight[op] = from.weight();
      List<Option> ways = operation.options();
      if (hasCalendars) {
        ways =
            ways.stream()
                .filter(
                    way ->
                        calendars[way.machine()].canHold(way.duration(), nonstop[op], release[op]))
                .toList();
      }
      options[op] = ways.toArray(new Option[0]);
    }
    int first = from.first().index();
    release[first] =
        Math.max(release[first], Math.max(from.release(), from.resumption().earliest()));
    if (from.weight() > 0) {
      due[from.last().index()] = from.due().orElse(NO_DUE);
    }
  }

  private void read(Pin pin) {
    int op = pin.operation();
    if (pinned[op]) {
      return;
    }
    pinned[op] = true;

    release[op] = Math.max(release[op], pin.start());
    Option[] fitting =
        Arrays.stream(options[op]).filter(way -> fits(pin, way)).toArray(Option[]::new);
    // A broken plan is still scheduled, so that it can be drawn.
    if (fitting.length > 0) {
      options[op] = fitting;
    }
  }

  private void pinRunningSteps() {
    int[] last = new int[machineCount];
    long[] free = new long[machineCount];
    Arrays.fill(last, none);
    for (Operation step : problem.running()) {
      int op = step.index();
      Option way = options[op][0];
      int machine = way.machine();
      pinned[op] = true;
      release[op] = startOn(op, machine, way.duration(), release[op], last[machine], free[machine]);
      free[machine] = endOn(op, machine, way.duration(), release[op], none, 0);
      last[machine] = op;
    }
  }

  private boolean fits(Pin pin, Option way) {
    int op = pin.operation();
    long end = endOn(op, way.machine(), way.duration(), pin.start(), none, 0);
    return pin.machine().orElse(way.machine()) == way.machine()
        && startOn(op, way.machine(), way.duration(), pin.start(), none, 0) == pin.start()
        && pin.end().orElse(end) == end;
  }

  /** Returns the work of timing one operation, in the units of a work counter. */
  public int workPerOperation() {
    if (isPlain) {
      return 2;
    }
    return hasCalendars ? 30 : 6;
  }

  /** Returns the node that stands for both ends of a machine's sequence. */
  public int anchor(int machine) {
    return size + machine;
  }

  /** Returns an operation's duration on one of its machines. */
  public long duration(int op, int machine) {
    for (Option way : options[op]) {
      if (way.machine() == machine) {
        return way.duration();
      }
    }
    throw new IllegalArgumentException("Operation " + op + " cannot run on machine " + machine);
  }

  /** Returns the changeover between two nodes on a machine. After its anchor, that is its first. */
  public long changeover(int machine, int before, int op) {
    if (!hasChangeovers || op >= size) {
      return 0;
    }
    if (before < size) {
      return changeovers[machine].between(family[before], family[op]);
    }
    return before == none ? 0 : changeovers[machine].first(family[op]);
  }

  /** Returns when an operation's job lets it start, given every node's end. */
  public long jobReady(int op, long[] ends) {
    int previous = routes.previous[op];
    long ready = Math.max(release[op], ends[previous] + waitAfter[previous]);
    if (routes.linksJobs) {
      for (int awaited : routes.awaited[op]) {
        ready = Math.max(ready, ends[awaited]);
      }
    }
    return ready;
  }

  /** Returns an operation's start if it follows node {@code before}, which ends at {@code free}. */
  public long startOn(int op, int machine, long duration, long jobReady, int before, long free) {
    long meter = meterAtStart(op, machine, duration, jobReady, before, free);
    return Math.max(calendars[machine].startAt(meter), Math.max(jobReady, free));
  }

  /** Returns an operation's end if it follows node {@code before}, which ends at {@code free}. */
  public long endOn(int op, int machine, long duration, long jobReady, int before, long free) {
    if (!hasCalendars || calendars[machine].isAlwaysOpen()) {
      return Math.max(jobReady, changeoverStart(op, free) + changeover(machine, before, op))
          + duration;
    }
    long meter = meterAtStart(op, machine, duration, jobReady, before, free);
    // The clock stands still far past the limit; time must not run backwards there.
    return Math.max(calendars[machine].endAt(meter, duration), Math.max(jobReady, free) + duration);
  }

  /** Tells whether a running step stands behind one that must wait for it, which times may hide. */
  private boolean isOvertaken(int op, int before) {
    return !planned[op]
        && before < size
        && release[before] >= now
        && (planned[before] || !pinned[before]);
  }

  /** Returns by how much a pinned operation misses its pin, if it starts then behind that node. */
  public long pinDelay(int op, long start, int before) {
    long delay = Math.min(WorkingTimeIndex.FAR, start - release[op]);
    return isOvertaken(op, before) ? delay + 1 : delay;
  }

  /** Returns the node whose end decides an operation's start, behind a node on a machine. */
  public int holdUp(int op, int machine, int onMachine, long[] end, boolean machineOnTie) {
    int inJob = routes.previous[op];
    long tie = machineOnTie ? 1 : 0;
    if (isPlain) {
      return end[onMachine] + tie > end[inJob] ? onMachine : inJob;
    }
    WorkingTimeIndex calendar = calendars[machine];
    long ready = jobReady(op, end);
    long free =
        calendar.meterAt(changeoverStart(op, end[onMachine])) + changeover(machine, onMachine, op);
    if (onMachine < size && free + tie > calendar.meterAt(ready)) {
      return onMachine;
    }
    for (int awaited : routes.awaited[op]) {
      if (end[awaited] == ready) {
        return awaited;
      }
    }
    return end[inJob] + waitAfter[inJob] == ready ? inJob : none;
  }

  /** Returns when an operation's changeover may begin on a machine that is free from then on. */
  public long changeoverStart(int op, long free) {
    return free < now && !planned[op] ? now : free;
  }

  private long meterAtStart(
      int op, int machine, long duration, long jobReady, int before, long freed) {
    long free = changeoverStart(op, freed);
    WorkingTimeIndex calendar = calendars[machine];
    long changeover = changeover(machine, before, op);
    long meter =
        changeover == 0 || free >= jobReady
            ? calendar.meterAt(Math.max(jobReady, free)) + changeover
            : Math.max(calendar.meterAt(jobReady), calendar.meterAt(free) + changeover);
    return nonstop[op] && !calendar.isAlwaysOpen() ? calendar.unbrokenFrom(meter, duration) : meter;
  }

  /** Returns the weighted tardiness, given every operation's end. */
  public long tardiness(long[] ends) {
    long sum = 0;
    for (int op : dueOperations) {
      sum = Cost.add(sum, tardinessCost(op, ends[op]));
    }
    return sum;
  }

  /** Returns what it costs that an operation ends then; capped, so that two such costs add up. */
  public long tardinessCost(int op, long end) {
    return Math.min(Timetable.later(end - due[op], 0), WorkingTimeIndex.FAR) * weight[op];
  }
}
