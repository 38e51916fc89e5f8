package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.internal.proof.OptimumProof;
import org.shopwright.engine.internal.proof.clauses.ClauseSearch;
import org.shopwright.engine.internal.proof.model.ModeCatalog;
import org.shopwright.engine.internal.proof.model.Premises;
import org.shopwright.engine.internal.proof.model.ProofMethod;
import org.shopwright.engine.internal.proof.model.ProofSchedule;
import org.shopwright.engine.internal.proof.model.ProofShop;
import org.shopwright.engine.internal.proof.model.ProofStep;
import org.shopwright.engine.internal.proof.prefixes.PrefixSearch;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.tests.RandomPlant.Feature;

/**
 * Each exact search on its own. After the ordinary search there is seldom a better schedule left to
 * overlook, so a false proof would seldom show there.
 */
class ProofMethodsTest {
  private static final long WORK = 20_000_000;

  @Test
  void bothFindTheLeastValueOfAnyGoalThatBruteForceFinds() {
    Seeds.forEach(
        100,
        seed -> {
          Schedule witness = new RandomPlant(seed, 3 + (int) (seed % 2)).witness();
          Goal goal = Goal.values()[(int) (seed / 2 % Goal.values().length)];
          ProofShop shop = whole(witness.problem());
          long least =
              TickSearch.best(shop.problem(), List.of(goal), witness.makespan())
                  .orElseThrow()
                  .value(goal);
          for (Function<WorkCounter, ProofMethod> maker : methods(shop, Set.of(goal))) {
            assertTrue(least(shop, maker, goal).orElseThrow() <= least);
          }
        });
  }

  @Test
  void neitherOverlooksAScheduleAsGoodAsARandomOneInEveryGoal() {
    Seeds.forEach(
        150,
        seed -> {
          Schedule witness = new RandomPlant(seed, 4 + (int) (seed % 12)).witness();
          ProofShop shop = whole(witness.problem());
          for (Function<WorkCounter, ProofMethod> maker :
              methods(shop, EnumSet.allOf(Goal.class))) {
            ProofMethod method = maker.apply(new WorkCounter(() -> false));
            EnumSet.allOf(Goal.class).forEach(goal -> method.limit(goal, witness.value(goal)));
            method.find(WORK);
            assertFalse(method.isExhausted(), method.toString());
          }
        });
  }

  @Test
  void theClausesAllowEveryTimeOfARandomScheduleInAnyPartOfTheShop() {
    Seeds.forEach(
        150,
        seed -> {
          Schedule witness = new RandomPlant(seed, 4 + (int) (seed % 16)).witness();
          Problem problem = witness.problem();
          Random random = new Random(seed);
          Premises premises = Premises.whole(problem);
          for (Job job : seed % 2 == 0 ? problem.jobs() : List.<Job>of()) {
            int end = job.last().index() + 1;
            premises.steps().clear(end - random.nextInt(job.operations().size() + 1), end);
          }
          ProofShop shop = ProofShop.of(new ModeCatalog(problem), premises).orElseThrow();
          ClauseSearch search = new ClauseSearch(shop, Set.of(), new WorkCounter(() -> false));
          for (ProofStep step : shop.steps()) {
            search.limitStart(step, witness.start(step.operation().index()));
            search.limitEnd(step, witness.end(step.operation().index()));
          }
          search.find(WORK);
          assertFalse(search.isExhausted());
          if (PrefixSearch.suits(shop)) {
            ProofMethod other = new PrefixSearch(shop, Set.of(), new WorkCounter(() -> false));
            other.find(WORK);
            assertFalse(other.isExhausted());
          }
        });
  }

  @Test
  void theyAgreeOnTheLeastValueWhereBothKnowEveryRule() {
    AtomicInteger compared = new AtomicInteger();
    Seeds.forEach(
        300,
        seed -> {
          Feature[] without =
              seed % 3 == 0
                  ? new Feature[] {Feature.LOTS}
                  : new Feature[] {
                    Feature.LOTS,
                    Feature.DEMANDS,
                    Feature.CAPACITIES,
                    Feature.GREATEST_LAGS,
                    Feature.SETTERS,
                    Feature.LOADS
                  };
          ProofShop shop = whole(new RandomPlant(seed, 6 + (int) (seed % 7), without).problem());
          Goal goal = Goal.values()[(int) (seed % Goal.values().length)];
          WorkCounter counter = new WorkCounter(() -> false);
          boolean faithful = new PrefixSearch(shop, Set.of(), counter).isFaithful();
          List<OptionalLong> values =
              methods(shop, Set.of(goal)).stream().map(it -> least(shop, it, goal)).toList();
          if (values.stream().allMatch(OptionalLong::isPresent)) {
            long gap = values.get(0).getAsLong() - values.get(1).getAsLong();
            assertTrue(faithful ? gap == 0 : gap >= 0, goal + " " + values);
            compared.addAndGet(faithful ? 1 : 0);
          }
        });
    assertTrue(compared.get() > 150, compared + " compared");
  }

  @Test
  void aProofThatRunsOutOfWorkLeavesTrueBounds() {
    AtomicInteger raised = new AtomicInteger();
    Settings paper = Settings.DEFAULT.withSolver(Solver.SEQUENCE_LIST);
    Seeds.forEach(
        100,
        seed -> {
          Schedule witness = new RandomPlant(seed, 10 + (int) (seed % 8)).witness();
          Result start = Scheduler.solve(witness.problem(), paper, Progress.NONE);
          if (start.status() == Status.INVALID) {
            return;
          }
          OptimumProof brief = proof(start);
          boolean finished = brief.run(300_000);
          OptimumProof longer = proof(start);
          longer.run(WORK);
          for (Map.Entry<Goal, Long> bound : brief.bounds().entrySet()) {
            Goal goal = bound.getKey();
            assertTrue(
                bound.getValue() <= Math.min(witness.value(goal), longer.best().value(goal)));
            raised.addAndGet(!finished && bound.getValue() > 0 ? 1 : 0);
          }
        });
    assertTrue(raised.get() > 2, raised + " raised");
  }

  private static OptimumProof proof(Result start) {
    Schedule schedule = start.schedule().orElseThrow();
    return new OptimumProof(
        whole(schedule.problem()), schedule, Map.of(), new WorkCounter(() -> false), any -> {});
  }

  private static ProofShop whole(Problem problem) {
    return ProofShop.of(new ModeCatalog(problem), Premises.whole(problem)).orElseThrow();
  }

  private static List<Function<WorkCounter, ProofMethod>> methods(ProofShop shop, Set<Goal> goals) {
    List<Function<WorkCounter, ProofMethod>> methods = new ArrayList<>();
    methods.add(counter -> new ClauseSearch(shop, goals, counter));
    if (PrefixSearch.suits(shop)) {
      methods.add(counter -> new PrefixSearch(shop, goals, counter));
    }
    return methods;
  }

  /**
   * Returns the least value if the work suffices. The ticks must approve a faithful best schedule.
   */
  private static OptionalLong least(
      ProofShop shop, Function<WorkCounter, ProofMethod> maker, Goal goal) {
    ProofMethod method = maker.apply(new WorkCounter(() -> false));
    Optional<ProofSchedule> best = Optional.empty();
    for (Optional<ProofSchedule> found = method.find(WORK);
        found.isPresent();
        found = method.find(WORK)) {
      best = found;
      method.limit(goal, found.get().value(shop, goal) - 1);
    }
    if (!method.isExhausted()) {
      return OptionalLong.empty();
    }
    long least = best.orElseThrow().value(shop, goal);
    if (method.isFaithful()) {
      Schedule schedule = best.get().approved(shop).orElseThrow();
      assertEquals(least, schedule.value(goal));
      assertTrue(TickRules.allow(shop.problem(), TickRules.runs(schedule)));
    }
    return OptionalLong.of(least);
  }
}
