package org.shopwright.engine.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import org.shopwright.engine.internal.check.WorkPattern.Course;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Resumption;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.BeforeNow;
import org.shopwright.engine.result.Violation.BeforeRelease;
import org.shopwright.engine.result.Violation.ChangeoverTooShort;
import org.shopwright.engine.result.Violation.FirstChangeoverTooShort;
import org.shopwright.engine.result.Violation.JobOverlap;
import org.shopwright.engine.result.Violation.LagExceeded;
import org.shopwright.engine.result.Violation.MachineOverlap;
import org.shopwright.engine.result.Violation.NoWorkingTime;
import org.shopwright.engine.result.Violation.NonstopPaused;
import org.shopwright.engine.result.Violation.OutOfOrder;
import org.shopwright.engine.result.Violation.ResourceOffShift;
import org.shopwright.engine.result.Violation.ResumedTooLate;
import org.shopwright.engine.result.Violation.ResumedTooSoon;
import org.shopwright.engine.result.Violation.StartsWhenClosed;
import org.shopwright.engine.result.Violation.WrongEnd;

/** The constraints that a few placed operations can break, whether or not the rest is placed. */
public final class Rules {
  private final Problem problem;
  private final List<Violation> found;

  /** Makes rules that add what they find to a list. */
  public Rules(Problem problem, List<Violation> found) {
    this.problem = problem;
    this.found = found;
  }

  /** Constraint 7 and the calendars: one step from one start. Returns its true course. */
  public Course step(WorkPattern pattern, long start, OptionalLong statedEnd) {
    int index = pattern.operation().index();
    int machine = pattern.choice().machine();
    long duration = pattern.choice().duration();
    WorkingTime time = problem.machines().get(machine).workingTime();
    if (Stretches.neverWorks(time)) {
      found.add(new NoWorkingTime(index, machine));
      return new Course(Stretches.NEVER, start, List.of(), List.of());
    }
    Course course = pattern.from(start);
    long pause = course.firstPause();
    OptionalInt absent = pattern.lacking(start, 0);
    if (!time.worksAt(start)) {
      found.add(new StartsWhenClosed(index, machine, start, Stretches.nextOpen(time, start)));
    } else if (absent.isPresent()) {
      found.add(new ResourceOffShift(index, absent.getAsInt(), start));
    } else if (pattern.operation().nonstop() && pause < start + duration) {
      OptionalInt gone = pattern.lacking(pause, pause - start);
      found.add(
          time.worksAt(pause) && gone.isPresent()
              ? new ResourceOffShift(index, gone.getAsInt(), pause)
              : new NonstopPaused(index, machine, start, pause));
    }
    if (statedEnd.orElse(course.end()) != course.end()) {
      found.add(new WrongEnd(index, start, duration, statedEnd.getAsLong(), course.end()));
    }
    return course;
  }

  /** Constraints 3, 9 and 10: the placed steps of one job, in the job's order. */
  public void job(Job job, List<Placement> steps) {
    for (int i = 0; i < steps.size(); i++) {
      Placement step = steps.get(i);
      if (step.start() < job.release()) {
        found.add(new BeforeRelease(step.operation(), step.start(), job.release()));
      } else if (step.start() < problem.notBefore(step.operation())) {
        found.add(new BeforeNow(step.operation(), step.start(), problem.now()));
      }
      if (i > 0) {
        order(steps.get(i - 1), step);
      }
    }
    if (!steps.isEmpty()) {
      resumption(job, steps.get(0));
    }
    overlaps(
        steps,
        (a, b) -> {
          int first = Math.min(a.operation(), b.operation());
          int second = Math.max(a.operation(), b.operation());
          if (!mayOverlap(first, second)) {
            found.add(new JobOverlap(first, second, b.start(), Math.min(a.end(), b.end())));
          }
        });
  }

  private void resumption(Job job, Placement step) {
    Resumption where = job.resumption();
    if (where.earliest() > 0 && step.start() < where.earliest()) {
      found.add(new ResumedTooSoon(step.operation(), step.start(), where.earliest()));
    }
    if (step.operation() == job.first().index()
        && step.start() > where.latest().orElse(Long.MAX_VALUE)) {
      found.add(
          new ResumedTooLate(
              step.operation(),
              step.start(),
              where.latest().orElseThrow(),
              problem.isPinned(step.operation())));
    }
  }

  /** Constraint 10: {@code second} must follow {@code first} and any least lag between them. */
  public void order(Placement first, Placement second) {
    Operation step = problem.operations().get(first.operation());
    boolean sameJob = step.job() == problem.operations().get(second.operation()).job();
    int ahead = second.operation() - first.operation();
    // Steps that overlap have rules of their own, and pass no lag on.
    boolean overlap = sameJob && mayOverlap(first.operation(), second.operation());
    long least = overlap ? -1 : sameJob ? 0 : step.waitAfter();
    for (Lag lag : step.lags()) {
      if (overlap ? lag.ahead() == ahead && ahead > 1 : lag.ahead() <= ahead) {
        least = Math.max(least, lag.least());
      }
    }
    if (least >= 0 && second.start() < first.end() + least) {
      found.add(
          new OutOfOrder(
              first.operation(), second.operation(), first.end(), least, second.start()));
    }
  }

  /** Both limits of a lag, where the first step ends by {@code latestEnd} whatever is chosen. */
  public void lag(Link lag, Placement first, long latestEnd, Placement second) {
    order(first, second);
    if (second.start() - latestEnd > lag.greatest().orElse(Long.MAX_VALUE)) {
      found.add(
          new LagExceeded(
              lag.from(), lag.to(), latestEnd, lag.greatest().orElseThrow(), second.start()));
    }
  }

  /** Constraints 4 and 11: the operations of one machine. Tells whether they are apart. */
  public boolean machine(int machine, List<Placement> placed) {
    int before = found.size();
    overlaps(
        placed,
        (a, b) ->
            found.add(
                new MachineOverlap(
                    machine, a.operation(), b.operation(), b.start(), Math.min(a.end(), b.end()))));
    return found.size() == before;
  }

  /** Returns what two neighbours on a machine lack for their changeover, if anything. */
  public Optional<ChangeoverTooShort> changeover(Placement first, Placement second) {
    Machine machine = problem.machines().get(first.machine());
    if (machine.changeovers().isNone()) {
      return Optional.empty();
    }
    long needed = machine.changeovers().between(family(first), family(second));
    long available = needed == 0 ? 0 : timeToChangeOver(first.end(), second);
    if (available >= needed) {
      return Optional.empty();
    }
    return Optional.of(
        new ChangeoverTooShort(
            machine.index(), first.operation(), second.operation(), needed, available));
  }

  /** Returns what a machine's first operation lacks for its changeover, if anything. */
  public Optional<FirstChangeoverTooShort> firstChangeover(Placement first) {
    long needed = problem.machines().get(first.machine()).firstChangeover(family(first));
    long available = needed == 0 ? 0 : timeToChangeOver(0, first);
    return available >= needed
        ? Optional.empty()
        : Optional.of(
            new FirstChangeoverTooShort(first.operation(), first.machine(), needed, available));
  }

  private long timeToChangeOver(long free, Placement next) {
    long from = problem.isPinned(next.operation()) ? free : Math.max(free, problem.now());
    return problem.machines().get(next.machine()).workingTime().workBetween(from, next.start());
  }

  private boolean mayOverlap(int first, int second) {
    for (int step = first; step < second; step++) {
      if (problem.operations().get(step).overlapsNext()) {
        return true;
      }
    }
    return false;
  }

  private String family(Placement placement) {
    return problem.operations().get(placement.operation()).family();
  }

  /** Reports each colliding operation at least once, but not every pair, which is quadratic. */
  private static void overlaps(List<Placement> placed, BiConsumer<Placement, Placement> report) {
    if (placed.size() < 2) {
      return;
    }
    List<Placement> sorted = new ArrayList<>(placed);
    sorted.sort(Placement.BY_TIME);
    Placement endsLast = sorted.get(0);
    for (Placement next : sorted.subList(1, sorted.size())) {
      if (endsLast.overlaps(next)) {
        report.accept(endsLast, next);
      }
      if (next.end() > endsLast.end()) {
        endsLast = next;
      }
    }
  }
}
