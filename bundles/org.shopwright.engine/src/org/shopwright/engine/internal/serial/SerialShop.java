package org.shopwright.engine.internal.serial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.baseline.GoalScale;
import org.shopwright.engine.internal.timing.CalendarCompiler;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;

/** A problem as read-only arrays for the serial scheme. It has no circle and no impossible step. */
final class SerialShop {
  /** The time of what never happens: past every valid end, and far from overflowing. */
  static final long FAR = WorkingTimeIndex.FAR;

  /**
   * A lag as its later step sees it; {@code greatest} is {@link #FAR} if there is none. With {@code
   * lots}, the least lag counts from the first lot.
   */
  record Arc(int from, long least, long greatest, boolean lots) {}

  final Problem problem;
  final int size;
  final Operation[] operations;
  final Blocks blocks;
  final WorkingTimeIndex[] calendars;
  final Roster[] rosters;
  final boolean hasChangeovers;
  final boolean hasOvertime;

  /** The pieces of a load on each machine; 0 if it takes none. */
  final long[] batches;

  final boolean hasLoads;

  /** What a forbidden changeover counts, against the time by which a pin is missed. */
  final long clashCost;

  /**
   * Each operation's choices without resources, less those that its pin or a calendar rules out.
   */
  final Mode[][] bareModes;

  /** What each operation must follow: its lags, its job's previous step, and {@code after}. */
  final Arc[][] arcs;

  /** The earliest start by release and pin. Starting after a pin is a cost, ranked first. */
  final long[] release;

  /** Whether a pin or a greatest lag may make an operation start later than it could. */
  final boolean[] mayIdle;

  /** From now and the end of the last deviation, all calendars repeat with this period. */
  final long regularFrom;

  final long period;
  private final @Nullable Pin[] pins;

  SerialShop(Problem problem) {
    this.problem = problem;
    operations = problem.operations().toArray(new Operation[0]);
    size = operations.length;
    blocks = new Blocks(problem);
    CalendarCompiler compiler = new CalendarCompiler(problem);
    calendars =
        problem.machines().stream()
            .map(Machine::workingTime)
            .map(compiler::indexOf)
            .toArray(WorkingTimeIndex[]::new);
    rosters =
        problem.resources().stream()
            .map(it -> new Roster(it, compiler::indexOf))
            .toArray(Roster[]::new);
    hasChangeovers = problem.machines().stream().anyMatch(it -> !it.changeovers().isNone());
    batches = problem.machines().stream().mapToLong(it -> it.batch().orElse(0)).toArray();
    hasLoads = Arrays.stream(batches).anyMatch(it -> it > 0);
    clashCost = (long) GoalScale.unit(problem, Goal.MAKESPAN);
    hasOvertime = compiler.calendars().stream().anyMatch(it -> !it.overtime().isEmpty());
    regularFrom =
        compiler.calendars().stream()
            .mapToLong(it -> compiler.indexOf(it).regularFrom())
            .reduce(problem.now(), Math::max);
    period = CalendarCompiler.commonPeriod(compiler.calendars());
    pins = new Pin[size];
    problem.pins().stream()
        .filter(pin -> pins[pin.operation()] == null)
        .forEachOrdered(pin -> pins[pin.operation()] = pin);
    release = new long[size];
    mayIdle = new boolean[size];
    bareModes = new Mode[size][];
    arcs = new Arc[size][];
    problem.jobs().forEach(this::read);
  }

  @Nullable Pin pin(int op) {
    return pins[op];
  }

  /** Returns when an operation must start, by the greatest lag from a finished step, or FAR. */
  long latestStart(int op) {
    Job job = problem.jobs().get(operations[op].job());
    return op == job.first().index() ? job.resumption().latest().orElse(FAR) : FAR;
  }

  private void read(Job job) {
    List<List<Arc>> into = new ArrayList<>();
    job.operations().forEach(any -> into.add(new ArrayList<>()));
    job.after().stream()
        .map(it -> problem.jobs().get(it).last())
        .forEach(last -> into.get(0).add(new Arc(last.index(), last.waitAfter(), FAR, false)));
    for (Operation operation : job.operations()) {
      int op = operation.index();
      int place = op - job.first().index();
      Pin pin = pins[op];
      release[op] =
          Math.max(
              Math.max(job.release(), job.resumption().earliest()),
              pin == null ? problem.now() : pin.start());
      mayIdle[op] = pin != null;
      for (Lag lag : operation.lags()) {
        into.get(place + lag.ahead())
            .add(
                new Arc(
                    op,
                    lag.least(),
                    lag.greatest().orElse(FAR),
                    lag.ahead() == 1 && operation.overlapsNext()));
        mayIdle[op] |= lag.greatest().isPresent();
      }
      if (place > 0) {
        into.get(place).add(new Arc(op - 1, 0, FAR, operations[op - 1].overlapsNext()));
      }
      arcs[op] = into.get(place).toArray(new Arc[0]);
      bareModes[op] = choices(operation, pin).stream().map(Mode::new).toArray(Mode[]::new);
    }
  }

  private List<Choice> choices(Operation operation, @Nullable Pin pin) {
    List<Choice> working =
        operation.choices().stream()
            .filter(it -> calendars[it.machine()].canHold(0, false, 0))
            .toList();
    int fixed = pin == null ? -1 : pin.machine().orElse(-1);
    List<Choice> pinned = working.stream().filter(it -> it.machine() == fixed).toList();
    // A broken plan is still scheduled, so that it can be drawn.
    return pinned.isEmpty() ? working : pinned;
  }
}
