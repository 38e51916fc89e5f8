package org.shopwright.engine.internal.scenario;

import java.util.Set;
import java.util.function.Predicate;
import org.shopwright.engine.internal.transform.CanonicalOrder;
import org.shopwright.engine.internal.transform.ScheduleTransfer;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Schedule;

/**
 * Keeps punctual jobs punctual. A search gladly makes one of them late for a larger gain elsewhere,
 * which a planner who has only added capacity would take for a loss.
 */
public final class Punctuality {
  /** Unless the shop is tiny, this share of a search's gain may be given up for it. */
  private static final double PRICE = 0.15;

  private static final long WORK_PER_OPERATION = 400_000;

  private Punctuality() {}

  /**
   * Returns a schedule in which the jobs that are on time in the shop and before the search still
   * are, if one is found that is about as good as the search's; else that.
   */
  public static Schedule kept(Schedule shop, Schedule held, Schedule found, ShortSearch search) {
    Baseline planned = Baseline.of(shop);
    Predicate<Job> punctual =
        job ->
            job.due().isPresent()
                && held.tardiness(job.index()) == 0
                && planned.job(job.name()).filter(it -> it.tardiness() == 0).isPresent();
    Problem problem = found.problem();
    if (problem.operations().size() > ShortSearch.LARGEST_SHOP
        || problem.jobs().stream()
            .noneMatch(punctual.and(job -> found.tardiness(job.index()) > 0))) {
      return found;
    }
    Problem guarded =
        CanonicalOrder.withTerms(
                problem,
                Set.of(),
                (job, terms) -> {
                  if (punctual.test(job)) {
                    terms.deadline(
                        Math.min(job.due().orElseThrow(), job.deadline().orElse(Problem.MAX_TIME)));
                  }
                })
            .build();
    Goal goal = problem.goals().get(0);
    double spare = Credit.isSettled(shop) ? 0 : PRICE * (held.value(goal) - found.value(goal));
    long work = WORK_PER_OPERATION * problem.operations().size();
    return search
        .mended(ScheduleTransfer.to(guarded, found), work)
        .map(it -> ScheduleTransfer.to(problem, it))
        .filter(it -> !found.beats(it) || it.value(goal) < found.value(goal) + spare)
        // What this further search gains is owed to no change.
        .filter(it -> it.value(goal) >= found.value(goal) - spare)
        .orElse(found);
  }
}
