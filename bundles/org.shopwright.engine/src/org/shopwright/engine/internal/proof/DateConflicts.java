package org.shopwright.engine.internal.proof;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shopwright.engine.internal.proof.model.ModeCatalog;
import org.shopwright.engine.internal.proof.model.Premises;
import org.shopwright.engine.internal.proof.model.ProofShop;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.result.HardRule.RuleKind;
import org.shopwright.engine.result.Schedule;

/** Proves that a late job can only be on time at the cost of others that are. */
public final class DateConflicts {
  /** The work for all late jobs together. */
  private static final long WORK = WorkCounter.PER_SECOND / 15;

  private final Schedule schedule;
  private final ModeCatalog catalog;
  private final long work;
  private final Map<Integer, List<Integer>> known = new HashMap<>();

  /** For a valid schedule of a small shop. */
  public DateConflicts(Schedule schedule) {
    this.schedule = schedule;
    catalog = new ModeCatalog(schedule.problem());
    work = WORK / Math.max(1, schedule.value(Goal.LATE_JOBS));
  }

  /**
   * Returns a late job with few of those that are on time, if no schedule meets all their due dates
   * even without the plan; or else nothing.
   */
  public synchronized List<Integer> of(int late) {
    return known.computeIfAbsent(late, this::find);
  }

  private List<Integer> find(int late) {
    WorkCounter counter = new WorkCounter(() -> false);
    List<Job> onTime =
        schedule.problem().jobs().stream()
            .filter(job -> job.due().isPresent() && schedule.tardiness(job.index()) == 0)
            .sorted(Comparator.comparing(Job::name))
            .toList();
    BitSet jobs = new BitSet();
    jobs.set(late);
    onTime.forEach(job -> jobs.set(job.index()));
    if (!cannotAllBeOnTime(jobs, counter)) {
      return List.of();
    }
    for (Job job : onTime) {
      jobs.clear(job.index());
      jobs.set(job.index(), !cannotAllBeOnTime(jobs, counter));
    }
    return jobs.stream().boxed().toList();
  }

  private boolean cannotAllBeOnTime(BitSet jobs, WorkCounter counter) {
    Premises premises =
        Premises.whole(schedule.problem())
            .keeping(rule -> rule.kind() != RuleKind.PIN)
            .meetingDueDates(jobs);
    Optional<MethodRace> race =
        counter.isBelow(work)
            ? ProofShop.of(catalog, premises).map(it -> new MethodRace(it, Map.of(), counter))
            : Optional.empty();
    return race.isPresent() && race.get().any(work).isEmpty() && race.get().isImpossible();
  }
}
