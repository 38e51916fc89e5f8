package org.shopwright.engine.internal.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.check.Precedence;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Lateness;
import org.shopwright.engine.result.Schedule;

/** Explains a valid schedule. Each answer is worked out when it is first asked for. */
public final class Explainer implements Explanation {
  private final Schedule schedule;
  private final Problem problem;
  private final Precedence precedence;
  private @Nullable List<Lateness> lateJobs;
  private long[] slacks = {};

  private record LateJob(int job, TimeShares shares, Optional<Lateness.Proof> proof)
      implements Lateness {
    @Override
    public List<Part> parts() {
      return shares.of(job);
    }
  }

  private Explainer(Schedule schedule) {
    this.schedule = schedule;
    this.problem = schedule.problem();
    this.precedence = new Precedence(schedule);
  }

  /** Returns the explanation of a schedule that the checker approves. */
  public static Explanation explain(Schedule schedule) {
    return new Explainer(schedule);
  }

  @Override
  public synchronized List<Lateness> lateJobs() {
    if (lateJobs == null) {
      lateJobs = findLateJobs();
    }
    return List.copyOf(lateJobs);
  }

  private List<Lateness> findLateJobs() {
    BitSet late = new BitSet();
    IntStream.range(0, problem.jobs().size())
        .filter(job -> schedule.tardiness(job) > 0)
        .forEach(late::set);
    if (late.isEmpty()) {
      return List.of();
    }
    TimeShares shares = new TimeShares(schedule, precedence);
    Map<Integer, Lateness.Proof> proofs = Proofs.of(problem, late);
    return late.stream()
        .<Lateness>mapToObj(job -> new LateJob(job, shares, Optional.ofNullable(proofs.get(job))))
        .collect(Collectors.toUnmodifiableList());
  }

  /** The machine whose work and changeovers fill the largest share of its working time. */
  @Override
  public OptionalInt bottleneck() {
    OptionalInt fullest = OptionalInt.empty();
    double largest = 0;
    for (Machine machine : problem.machines()) {
      long busy = 0;
      for (int operation : schedule.sequence(machine.index())) {
        busy += precedence.duration(operation) + precedence.changeover(operation);
      }
      long available = machine.workingTime().workBetween(0, schedule.makespan());
      if (busy > 0 && (double) busy / available > largest) {
        largest = (double) busy / available;
        fullest = OptionalInt.of(machine.index());
      }
    }
    return fullest;
  }

  @Override
  public List<Integer> criticalPath() {
    int operation = problem.operations().size() - 1;
    while (operation >= 0 && schedule.end(operation) < schedule.makespan()) {
      operation--;
    }
    List<Integer> path = new ArrayList<>();
    for (; operation >= 0; operation = heldUpBy(operation)) {
      path.add(operation);
    }
    Collections.reverse(path);
    return List.copyOf(path);
  }

  /** Returns the operation that decides this one's start, or -1 for a release or a pin. */
  private int heldUpBy(int operation) {
    if (precedence.promptStart(operation) < schedule.start(operation)) {
      return -1;
    }
    long jobReady = precedence.jobReady(operation);
    if (precedence.machineReady(operation) <= jobReady) {
      for (int before : precedence.inJob(operation)) {
        if (precedence.handedOn(before) == jobReady) {
          return before;
        }
      }
    }
    return precedence.machineReady(operation) < jobReady
        ? -1
        : schedule.previousOnMachine(operation);
  }

  @Override
  public synchronized long slack(int operation) {
    if (slacks.length == 0) {
      slacks = Slack.of(schedule, precedence);
    }
    return slacks[operation];
  }
}
