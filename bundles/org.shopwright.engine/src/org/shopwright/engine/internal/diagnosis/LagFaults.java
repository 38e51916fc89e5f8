package org.shopwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.internal.check.Link;
import org.shopwright.engine.internal.check.Recurrence;
import org.shopwright.engine.internal.check.Stretches;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.LagNeverFits;
import org.shopwright.engine.result.Violation.LagTooShort;

/** Finds the greatest lags that a block of tied steps cannot keep even with the shop to itself. */
final class LagFaults {
  /** A week of shifts takes some tens of rounds. Past this many, nothing is proved. */
  private static final int MOST_ROUNDS = 1_000;

  private final Problem problem;
  private final List<Operation> block;
  private final int first;
  private final List<Link> greatestLags;

  /** Times that no schedule can beat, by place in the block. */
  private final long[] starts;

  private final long[] ends;

  private LagFaults(Problem problem, List<Operation> block) {
    this.problem = problem;
    this.block = block;
    first = block.get(0).index();
    greatestLags =
        block.stream()
            .flatMap(step -> Link.lagsOf(step).stream())
            .filter(lag -> lag.greatest().isPresent())
            .toList();
    starts = new long[block.size()];
    ends = new long[block.size()];
  }

  /** Returns the faults of a block whose every step is possible. */
  static List<Violation> of(Problem problem, List<Operation> block) {
    LagFaults faults = new LagFaults(problem, block);
    List<Violation> found = new ArrayList<>();
    for (Link lag : faults.greatestLags) {
      long needed =
          overlap(problem.operations().subList(lag.from(), lag.to()))
              ? 0
              : faults.leastTime(lag.from(), lag.to());
      if (needed > lag.greatest().orElseThrow()) {
        found.add(new LagTooShort(lag.from(), lag.to(), lag.greatest().orElseThrow(), needed));
      }
    }
    if (found.isEmpty() && !overlap(block.subList(0, block.size() - 1))) {
      faults.clashWithCalendars().ifPresent(found::add);
    }
    return found;
  }

  /** Nothing is proved of steps that can overlap. */
  private static boolean overlap(List<Operation> steps) {
    return steps.stream().anyMatch(Operation::overlapsNext);
  }

  /** Returns the least lags and shortest durations from one step's end to another's start. */
  private long leastTime(int from, int to) {
    long[] ready = new long[to - from + 1];
    for (int i = 0; from + i < to; i++) {
      Operation step = problem.operations().get(from + i);
      long work = step.choices().stream().mapToLong(Choice::duration).min().orElseThrow();
      handOn(step, i == 0 ? 0 : ready[i] + work, ready, i);
    }
    return ready[to - from];
  }

  /** Raises the times at which the steps behind one place are ready, lots apart. */
  static void handOn(Operation step, long end, long[] ready, int place) {
    if (place + 1 < ready.length && !step.overlapsNext()) {
      ready[place + 1] = Math.max(ready[place + 1], end);
    }
    for (Lag lag : step.lags()) {
      int later = place + lag.ahead();
      if (later < ready.length && (lag.ahead() > 1 || !step.overlapsNext())) {
        ready[later] = Math.max(ready[later], Math.min(Stretches.NEVER, end + lag.least()));
      }
    }
  }

  /**
   * Times the steps forwards, and raises the ends that lie too far before a later start, in turns.
   * If the first step is pushed through a whole period of the calendars, it would be for ever.
   */
  private Optional<Violation> clashWithCalendars() {
    List<WorkingTime> calendars =
        block.stream()
            .flatMap(step -> step.choices().stream())
            .map(this::calendar)
            .distinct()
            .toList();
    starts[0] =
        Math.max(problem.notBefore(first), problem.jobs().get(block.get(0).job()).release());
    long horizon = Recurrence.of(calendars).horizon(starts[0]);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      for (int place = 0; place < starts.length; place++) {
        time(place);
      }
      Link broken = null;
      for (Link lag : greatestLags) {
        long leastEnd = starts[lag.to() - first] - lag.greatest().orElseThrow();
        if (ends[lag.from() - first] < leastEnd) {
          ends[lag.from() - first] = leastEnd;
          broken = lag;
        }
      }
      if (broken == null || ends[ends.length - 1] > Problem.MAX_TIME) {
        break;
      }
      if (starts[0] > horizon) {
        return Optional.of(
            new LagNeverFits(broken.from(), broken.to(), broken.greatest().orElseThrow()));
      }
    }
    return Optional.empty();
  }

  private void time(int place) {
    Operation step = block.get(place);
    long start = Stretches.NEVER;
    long end = Stretches.NEVER;
    for (Choice choice : step.choices()) {
      WorkingTime time = calendar(choice);
      long ready = starts[place];
      // A step that pauses for its resources, or shares a load, can end late without starting late.
      if (choice.demands().isEmpty()
          && problem.machines().get(choice.machine()).batch().isEmpty()) {
        ready = Math.max(ready, startToEndFrom(time, ends[place], choice.duration()));
      }
      long own = Stretches.firstStart(time, ready, choice.duration(), step.nonstop());
      start = Math.min(start, own);
      end = Math.min(end, Stretches.endOfWork(time, own, choice.duration()));
    }
    starts[place] = start;
    ends[place] = Math.max(ends[place], end);
    handOn(step, ends[place], starts, place);
  }

  /** Returns the first instant from which work ends no sooner than {@code end}. */
  private static long startToEndFrom(WorkingTime time, long end, long work) {
    if (work == 0) {
      return end;
    }
    return Stretches.endOfWork(time, 0, Math.max(0, time.workBetween(0, end - 1) - work + 1));
  }

  private WorkingTime calendar(Choice choice) {
    return problem.machines().get(choice.machine()).workingTime();
  }
}
