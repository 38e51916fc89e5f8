package org.shopwright.engine.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Schedule;

/** What each operation of a schedule has to wait for: its job, and its machine. */
public final class Precedence {
  private final Schedule schedule;
  private final Problem problem;

  /** The lags that end at each operation that has any. */
  private final Map<Integer, List<Link>> lagsInto = new HashMap<>();

  /** Reads the precedences of a schedule in which every operation is on one of its machines. */
  public Precedence(Schedule schedule) {
    this.schedule = schedule;
    this.problem = schedule.problem();
    for (Operation operation : problem.operations()) {
      for (Link lag : Link.lagsOf(operation)) {
        lagsInto.computeIfAbsent(lag.to(), to -> new ArrayList<>()).add(lag);
      }
    }
  }

  /** Returns the links from earlier steps of its job; for a first step, from its {@code after}. */
  public List<Link> into(int operation) {
    Operation step = problem.operations().get(operation);
    Job job = problem.jobs().get(step.job());
    if (step != job.first() && lagsInto.isEmpty()) {
      return List.of(Link.order(operation - 1, operation));
    }
    List<Link> links = new ArrayList<>(lagsInto.getOrDefault(operation, List.of()));
    if (step == job.first()) {
      for (int other : job.after()) {
        links.add(Link.after(problem.jobs().get(other), operation));
      }
    } else if (links.isEmpty() || links.get(links.size() - 1).from() < operation - 1) {
      links.add(Link.order(operation - 1, operation));
    }
    return links;
  }

  /** Returns the first start that a link allows its later operation. */
  public long readyBy(Link link) {
    return link.tiesLots(problem)
        ? new Lots(schedule, link.from()).ready()
        : schedule.end(link.from()) + link.least();
  }

  /** Returns the operation that must end before this one can have its machine, or -1. */
  public int previousOnMachine(int operation) {
    return machine(operation).capacity() == 1
        ? schedule.previousOnMachine(LoadedSteps.leadOf(schedule, operation))
        : -1;
  }

  /** Returns when the job and the present let an operation start. */
  public long jobReady(int operation) {
    Job job = problem.jobs().get(problem.operations().get(operation).job());
    long ready =
        Math.max(
            problem.notBefore(operation), Math.max(job.release(), job.resumption().earliest()));
    for (Link link : into(operation)) {
      ready = Math.max(ready, readyBy(link));
    }
    return ready;
  }

  /** Returns when the machine is free for an operation and changed over. */
  public long machineReady(int step) {
    int operation = LoadedSteps.leadOf(schedule, step);
    long work = schedule.changeover(operation);
    if (work > 0
        && (problem.isPinned(operation) && problem.now() > 0
            || schedule.staffedChangeover(operation).isPresent())) {
      return schedule.changeoverBefore(operation).map(Interval::end).orElse(Stretches.NEVER);
    }
    int previous = previousOnMachine(operation);
    long free = Math.max(previous < 0 ? 0 : schedule.end(previous), work > 0 ? problem.now() : 0);
    return Stretches.endOfWork(workingTime(operation), free, work);
  }

  /** Returns an operation's duration on the machine that does it. */
  public long duration(int operation) {
    return schedule.choice(operation).orElseThrow().duration();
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
    List<Link> links = into(operation);
    int previous = previousOnMachine(operation);
    int[] before = new int[links.size() + (previous < 0 ? 0 : 1)];
    for (int i = 0; i < before.length; i++) {
      before[i] = i < links.size() ? links.get(i).from() : previous;
    }
    return before;
  }

  private Machine machine(int operation) {
    return problem.machines().get(schedule.machine(operation));
  }
}
