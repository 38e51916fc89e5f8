package org.shopwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.shopwright.engine.internal.check.Stretches;
import org.shopwright.engine.internal.check.WorkPattern;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;

/** The times of one operation on one machine, by the checker's rules, over all ways to do it. */
public final class StepOnMachine {
  private final Problem problem;
  private final Operation operation;
  private final Machine machine;
  private final Assignments assignments;
  private final List<WorkPattern> ways = new ArrayList<>();

  /** On a machine that cannot do the operation, it takes no time. */
  public StepOnMachine(Problem problem, int operation, int machine) {
    this(problem, operation, machine, new Assignments(problem));
  }

  private StepOnMachine(Problem problem, int operation, int machine, Assignments assignments) {
    this.problem = problem;
    this.operation = problem.operations().get(operation);
    this.machine = problem.machines().get(machine);
    this.assignments = assignments;
    List<Choice> choices =
        this.operation.choices().stream().filter(it -> it.machine() == machine).toList();
    for (Choice choice : choices.isEmpty() ? List.of(new Choice(machine, 0, List.of())) : choices) {
      assignments
          .all(this.operation, choice)
          .ways()
          .forEach(needs -> ways.add(new WorkPattern(problem, this.operation, choice, needs)));
    }
  }

  /** Returns the first start from an instant on, or {@link Stretches#NEVER}. */
  public long firstStart(long from) {
    return ways.stream().mapToLong(way -> way.firstStart(from)).min().orElse(Stretches.NEVER);
  }

  /** Returns the earliest end among the ways that can start then; among all, if none can. */
  public long end(long start) {
    List<WorkPattern> prompt = ways.stream().filter(way -> way.firstStart(start) == start).toList();
    return (prompt.isEmpty() ? ways : prompt)
        .stream().mapToLong(way -> way.from(start).end()).min().orElse(Stretches.NEVER);
  }

  /**
   * Returns the first start from an instant on that collides with no running step and no other pin.
   */
  public long firstFreeStart(long from) {
    long start = firstStart(Math.max(from, new RunningSteps(problem).readyFor(machine, operation)));
    for (Pin pin : machine.capacity() == 1 ? otherPins() : List.<Pin>of()) {
      StepOnMachine rival =
          new StepOnMachine(problem, pin.operation(), machine.index(), assignments);
      long behindRival = rival.freeFor(operation, pin.start());
      if (start < behindRival && pin.start() < freeFor(rival.operation, start)) {
        start =
            start <= pin.start() && canJoin(pin.start()) ? pin.start() : firstStart(behindRival);
      }
    }
    return start;
  }

  /** Returns when the machine is changed over for another operation, if this one starts then. */
  private long freeFor(Operation next, long start) {
    long changeover = machine.changeovers().between(operation.family(), next.family());
    return Stretches.endOfWork(machine.workingTime(), end(start), changeover);
  }

  /**
   * Tells whether the steps that are pinned to an instant leave room for this one in their load.
   */
  private boolean canJoin(long start) {
    List<Operation> load =
        otherPins().stream()
            .filter(pin -> pin.start() == start)
            .map(pin -> problem.operations().get(pin.operation()))
            .toList();
    return load.stream().allMatch(it -> it.family().equals(operation.family()))
        && operation.pieces() + load.stream().mapToLong(Operation::pieces).sum()
            <= machine.batch().orElse(0)
        && firstStart(start) == start;
  }

  private List<Pin> otherPins() {
    return problem.pins().stream()
        .filter(pin -> pin.operation() != operation.index() && isSurelyHere(pin))
        .sorted(Comparator.comparingLong(Pin::start))
        .toList();
  }

  private boolean isSurelyHere(Pin pin) {
    List<Option> options = problem.operations().get(pin.operation()).options();
    return pin.machine().orElse(options.size() == 1 ? options.get(0).machine() : -1)
        == machine.index();
  }
}
