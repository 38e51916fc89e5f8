package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.errors;
import static org.shopwright.engine.tests.Shops.withMachines;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.internal.packing.PackingSearch;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.serial.SerialSearch;
import org.shopwright.engine.internal.units.UnitRun;
import org.shopwright.engine.internal.units.UnitSearch;
import org.shopwright.engine.internal.units.UnitSolution;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.tests.RandomPlant.Feature;

/**
 * The searches for larger shops with resources, each on its own against the ticks and brute force.
 */
class ResourceSearchTest {
  @Test
  void annealingUnitsKeepsEveryRuleAndNearlyAlwaysEqualsBruteForce() {
    AtomicInteger runs = new AtomicInteger();
    AtomicInteger missed = new AtomicInteger();
    Seeds.forEach(
        200,
        seed -> {
          Schedule witness = plant(seed, 4, Feature.GREATEST_LAGS).witness();
          Problem problem = witness.problem();
          UnitSearch search = UnitSearch.of(problem).orElseThrow();
          search
              .like(new SerialSearch(problem, 0, () -> false).like(witness))
              .ifPresent(
                  start -> {
                    Map<Goal, Long> nothing =
                        problem.goals().stream().collect(Collectors.toMap(it -> it, it -> 0L));
                    Schedule found =
                        keepingTheRules(search.improve(start, nothing, run(seed)).schedule());
                    runs.incrementAndGet();
                    missed.addAndGet(
                        TickSearch.best(problem, problem.goals(), found.makespan())
                                .orElse(found)
                                .beats(found)
                            ? 1
                            : 0);
                  });
        });
    assertTrue(runs.get() > 180 && missed.get() < runs.get() / 8, missed + " of " + runs);
  }

  @Test
  void dispatchingKeepsEveryRule() {
    AtomicInteger runs = new AtomicInteger();
    Seeds.forEach(
        100,
        seed -> {
          Schedule witness =
              plant(seed, 30, Feature.GREATEST_LAGS, Feature.DEADLINES, Feature.FORBIDDEN)
                  .witness();
          UnitSearch search = UnitSearch.of(witness.problem()).orElseThrow();
          search
              .like(new SerialSearch(witness.problem(), 0, () -> false).like(witness))
              .flatMap(start -> search.dispatch(start, run(seed)))
              .filter(UnitSolution::isFeasible)
              .ifPresent(
                  found -> {
                    keepingTheRules(found.schedule());
                    runs.incrementAndGet();
                  });
        });
    assertTrue(runs.get() > 75, runs + " dispatched");
  }

  @Test
  void annealingKeepsTiedStepsAndLoadsTogether() {
    AtomicInteger tied = new AtomicInteger();
    AtomicInteger shared = new AtomicInteger();
    Seeds.forEach(
        160,
        seed -> {
          Problem problem =
              plant(
                      seed,
                      25,
                      seed % 4 == 1 ? Feature.DEMANDS : Feature.PRESENT,
                      seed % 2 == 0 ? Feature.LOADS : Feature.GREATEST_LAGS)
                  .problem();
          UnitSearch search = UnitSearch.of(problem).orElseThrow();
          Map<Goal, Long> nothing =
              problem.goals().stream().collect(Collectors.toMap(it -> it, it -> 0L));
          search
              .like(new SerialSearch(problem, 0, () -> false).inOrderOf(new long[25]))
              .map(
                  start ->
                      search.improve(
                          search.dispatch(start, run(seed)).orElse(start), nothing, run(seed)))
              .filter(UnitSolution::isFeasible)
              .map(found -> keepingTheRules(found.schedule()))
              .ifPresent(
                  found ->
                      problem
                          .operations()
                          .forEach(
                              step -> {
                                tied.addAndGet(
                                    step.lags().stream().anyMatch(lag -> lag.greatest().isPresent())
                                        ? 1
                                        : 0);
                                shared.addAndGet(found.batchOf(step.index()).size() > 1 ? 1 : 0);
                              }));
        });
    assertTrue(tied.get() > 100 && shared.get() > 30, tied + " tied and " + shared + " in loads");
  }

  @Test
  void packingEqualsBruteForce() {
    Seeds.forEach(
        60,
        seed -> {
          Problem problem = project(new Random(seed));
          SerialSearch lists = new SerialSearch(problem, 0, () -> false);
          List<Schedule> found = new ArrayList<>(List.of(lists.inOrderOf(new long[6]).schedule()));
          PackingSearch.of(problem)
              .orElseThrow()
              .improve(
                  found.get(0),
                  0,
                  Budget.ofWork(2_000_000, 1),
                  seed,
                  () -> false,
                  starts -> found.add(lists.inOrderOf(starts).schedule()));
          Schedule best = keepingTheRules(found.get(found.size() - 1));
          assertTrue(TickSearch.best(problem, problem.goals(), best.makespan() - 1).isEmpty());
        });
  }

  private static RandomPlant plant(long seed, int operations, Feature... without) {
    return new RandomPlant(
        seed,
        operations,
        Stream.concat(Stream.of(Feature.FAR_LAGS, Feature.PINS), Stream.of(without))
            .toArray(Feature[]::new));
  }

  private static Problem project(Random random) {
    ProblemBuilder shop = withMachines(3);
    int pallets = shop.tool("Pallets", new Capacity(4, WorkingTime.ALWAYS));
    for (int number = 0; number < 3; number++) {
      JobBuilder job = shop.job("J" + number).release(random.nextInt(3));
      for (int step = 0; step < 2; step++) {
        Demand some = new Demand(List.of(pallets), 1 + random.nextInt(3), OptionalLong.empty());
        job.step(new Choice(random.nextInt(3), 1 + random.nextInt(3), List.of(some)))
            .waitAfter(random.nextInt(2) * (1 - step));
      }
    }
    return shop.build();
  }

  private static UnitRun run(long seed) {
    return new UnitRun(Budget.ofWork(3_000_000, 1), seed, () -> false, any -> {});
  }

  private static Schedule keepingTheRules(Schedule schedule) {
    assertEquals(List.of(), errors(Scheduler.check(schedule)));
    assertTrue(TickRules.allow(schedule.problem(), TickRules.runs(schedule)));
    assertTrue(TickChangeovers.areRight(schedule));
    return schedule;
  }
}
