package org.shopwright.engine.internal.check;

import java.util.Arrays;
import java.util.List;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Schedule;

/** What each operation of a schedule has to wait for: its job, and its machine. */
public final class Precedence {
  private final Schedule schedule;
  private final Problem problem;

  /** Reads the precedences of a schedule in which every operation is on one of its machines. */
  public Precedence(Schedule schedule) {
    this.schedule = schedule;
    this.problem = schedule.problem();
  }

  /** Returns the job's previous step; for a first step, the last steps of its {@code after}. */
  public int[] inJob(int operation) {
    Operation step = problem.operations().get(operation);
    if (step.step() > 1) {
      return new int[] {operation - 1};
    }
    return problem.jobs().get(step.job()).after().stream()
        .mapToInt(other -> problem.jobs().get(other).last().index())
        .toArray();
  }

  /** Returns when an operation has ended and waited, so that its job may go on. */
  public long handedOn(int operation) {
    return schedule.end(operation) + problem.operations().get(operation).waitAfter();
  }

  /** Returns when the job lets an operation start. */
  public long jobReady(int operation) {
    long ready = problem.jobs().get(problem.operations().get(operation).job()).release();
    for (int before : inJob(operation)) {
      ready = Math.max(ready, handedOn(before));
    }
    return ready;
  }

  /** Returns the working time of the changeover before an operation. */
  public long changeover(int operation) {
    int previous = schedule.previousOnMachine(operation);
    if (previous < 0) {
      return 0;
    }
    List<Operation> all = problem.operations();
    return machine(operation)
        .changeovers()
        .between(all.get(previous).family(), all.get(operation).family());
  }

  /** Returns when the machine is free for an operation and changed over. */
  public long machineReady(int operation) {
    int previous = schedule.previousOnMachine(operation);
    return previous < 0
        ? 0
        : Stretches.endOfWork(
            workingTime(operation), schedule.end(previous), changeover(operation));
  }

  /** Returns the first start at or after {@code ready} that the machine's calendar allows. */
  public long firstStart(int operation, long ready) {
    boolean nonstop = problem.operations().get(operation).nonstop();
    return Stretches.firstStart(workingTime(operation), ready, duration(operation), nonstop);
  }

  /** Returns the start that constraint 8 asks for. */
  public long promptStart(int operation) {
    return firstStart(operation, Math.max(jobReady(operation), machineReady(operation)));
  }

  /** Returns an operation's duration on the machine that does it. */
  public long duration(int operation) {
    return problem
        .operations()
        .get(operation)
        .durationOn(schedule.machine(operation))
        .orElseThrow();
  }

  /** Returns when an operation's machine works. */
  public WorkingTime workingTime(int operation) {
    return machine(operation).workingTime();
  }

  /**
   * Returns the operations, each before all that it waits for. Those on a circle, and all that they
   * wait for, are left out.
   */
  public int[] lastToFirst() {
    int count = problem.operations().size();
    int[] waiters = new int[count];
    for (int operation = 0; operation < count; operation++) {
      for (int before : all(operation)) {
        waiters[before]++;
      }
    }
    int[] order = new int[count];
    int size = 0;
    for (int operation = 0; operation < count; operation++) {
      if (waiters[operation] == 0) {
        order[size++] = operation;
      }
    }
    for (int done = 0; done < size; done++) {
      for (int before : all(order[done])) {
        if (--waiters[before] == 0) {
          order[size++] = before;
        }
      }
    }
    return Arrays.copyOf(order, size);
  }

  /** Returns all that an operation directly waits for. */
  int[] all(int operation) {
    int[] before = inJob(operation);
    int previous = schedule.previousOnMachine(operation);
    if (previous >= 0) {
      before = Arrays.copyOf(before, before.length + 1);
      before[before.length - 1] = previous;
    }
    return before;
  }

  private Machine machine(int operation) {
    return problem.machines().get(schedule.machine(operation));
  }
}
