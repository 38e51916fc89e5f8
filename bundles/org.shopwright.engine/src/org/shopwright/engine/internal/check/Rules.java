package org.shopwright.engine.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.BeforeRelease;
import org.shopwright.engine.result.Violation.ChangeoverTooShort;
import org.shopwright.engine.result.Violation.JobOverlap;
import org.shopwright.engine.result.Violation.MachineOverlap;
import org.shopwright.engine.result.Violation.NoWorkingTime;
import org.shopwright.engine.result.Violation.NonstopPaused;
import org.shopwright.engine.result.Violation.OutOfOrder;
import org.shopwright.engine.result.Violation.StartsWhenClosed;
import org.shopwright.engine.result.Violation.WrongEnd;
import org.shopwright.engine.result.Violation.WrongMachine;

/** The constraints that a few placed operations can break, whether or not the rest is placed. */
public final class Rules {
  private final Problem problem;
  private final List<Violation> found;

  /** Makes rules that add what they find to a list. */
  public Rules(Problem problem, List<Violation> found) {
    this.problem = problem;
    this.found = found;
  }

  /** Constraints 5 and 7, and the calendar: one operation on one machine. */
  public void step(Operation operation, int machine, long start, OptionalLong statedEnd) {
    int index = operation.index();
    OptionalLong option = operation.durationOn(machine);
    if (option.isEmpty()) {
      found.add(new WrongMachine(index, machine));
      return;
    }
    WorkingTime time = problem.machines().get(machine).workingTime();
    if (time.shifts().isEmpty()) {
      found.add(new NoWorkingTime(index, machine));
      return;
    }
    long duration = option.getAsLong();
    if (!time.worksAt(start)) {
      found.add(new StartsWhenClosed(index, machine, start, Stretches.nextOpen(time, start)));
    } else if (operation.nonstop()) {
      long stop = Stretches.nextStop(time, start, start + duration);
      if (stop < start + duration) {
        found.add(new NonstopPaused(index, machine, start, stop));
      }
    }
    long end = Stretches.endOfWork(time, start, duration);
    if (statedEnd.orElse(end) != end) {
      found.add(new WrongEnd(index, start, duration, statedEnd.getAsLong(), end));
    }
  }

  /** Constraints 3, 9 and 10: the placed steps of one job, in the job's order. */
  public void job(Job job, List<Placement> steps) {
    for (int i = 0; i < steps.size(); i++) {
      Placement step = steps.get(i);
      if (step.start() < job.release()) {
        found.add(new BeforeRelease(step.operation(), step.start(), job.release()));
      }
      if (i > 0) {
        order(steps.get(i - 1), step);
      }
    }
    overlaps(
        steps,
        (a, b) ->
            found.add(
                new JobOverlap(
                    Math.min(a.operation(), b.operation()),
                    Math.max(a.operation(), b.operation()),
                    b.start(),
                    Math.min(a.end(), b.end()))));
  }

  /** Constraint 10: {@code second} must follow {@code first} and its wait. */
  public void order(Placement first, Placement second) {
    long wait = problem.operations().get(first.operation()).waitAfter();
    if (second.start() < first.end() + wait) {
      found.add(
          new OutOfOrder(first.operation(), second.operation(), first.end(), wait, second.start()));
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
    long needed = machine.changeovers().between(family(first), family(second));
    long available =
        needed == 0 ? 0 : machine.workingTime().workBetween(first.end(), second.start());
    if (available >= needed) {
      return Optional.empty();
    }
    return Optional.of(
        new ChangeoverTooShort(
            machine.index(), first.operation(), second.operation(), needed, available));
  }

  private String family(Placement placement) {
    return problem.operations().get(placement.operation()).family();
  }

  /** Names every operation in a collision at least once, with fewer pairs than operations. */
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
