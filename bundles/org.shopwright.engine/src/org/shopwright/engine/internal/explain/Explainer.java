package org.shopwright.engine.internal.explain;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.check.Precedence;
import org.shopwright.engine.internal.proof.DateConflicts;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Lateness;
import org.shopwright.engine.result.Schedule;

/** Explains a valid schedule. Each answer is worked out when it is first asked for. */
public final class Explainer implements Explanation {
  private final Schedule schedule;
  private final Problem problem;
  private final Precedence precedence;
  private final ResourceWaits waits;
  private final boolean provesDates;
  private @Nullable List<Lateness> lateJobs;
  private long[] slacks = {};
  private long[] dueSlacks = {};

  private record LateJob(
      int job,
      TimeShares shares,
      Optional<Lateness.Proof> proof,
      Optional<Lateness.GroupOverload> groupOverload,
      Optional<Lateness.ResourceOverload> resourceOverload,
      Optional<DateConflicts> dates,
      Absences absences)
      implements Lateness {
    @Override
    public Optional<ResourceWait> resourceWait(Part part) {
      return absences.of(part);
    }

    @Override
    public List<Integer> conflictingDates() {
      return dates.map(it -> it.of(job)).orElse(List.of());
    }

    @Override
    public List<Part> parts() {
      return shares.of(job);
    }
  }

  private Explainer(Schedule schedule, boolean provesDates) {
    this.provesDates = provesDates;
    this.schedule = schedule;
    this.problem = schedule.problem();
    this.precedence = new Precedence(schedule);
    this.waits = new ResourceWaits(schedule);
  }

  /** Returns the explanation of a schedule that the checker approves. */
  public static Explanation explain(Schedule schedule) {
    return new Explainer(schedule, false);
  }

  /** The same for a small shop, where an exact search also looks for due dates that conflict. */
  public static Explanation explainExactly(Schedule schedule) {
    return new Explainer(schedule, true);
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
    TimeShares shares = new TimeShares(schedule, precedence, waits);
    Proofs proofs = new Proofs(problem, late);
    Optional<DateConflicts> dates =
        provesDates ? Optional.of(new DateConflicts(schedule)) : Optional.empty();
    return late.stream()
        .<Lateness>mapToObj(
            job ->
                new LateJob(
                    job,
                    shares,
                    proofs.of(job),
                    proofs.ofGroup(job),
                    proofs.ofResources(job),
                    dates.filter(any -> !proofs.covers(job)),
                    new Absences(schedule, precedence, waits)))
        .collect(Collectors.toUnmodifiableList());
  }

  @Override
  public OptionalInt bottleneck() {
    return new Bottlenecks(schedule).machine();
  }

  @Override
  public Optional<List<Integer>> resourceBottleneck() {
    return new Bottlenecks(schedule).resources();
  }

  @Override
  public List<Integer> criticalPath() {
    return CriticalPath.of(schedule, precedence, waits);
  }

  @Override
  public synchronized long slack(int operation) {
    if (slacks.length == 0) {
      slacks = Slack.of(schedule, precedence);
    }
    return slacks[operation];
  }

  @Override
  public synchronized long dueSlack(int operation) {
    if (dueSlacks.length == 0) {
      dueSlacks = Slack.withinDueDates(schedule, precedence);
    }
    return dueSlacks[operation];
  }
}
