package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.errors;
import static org.shopwright.engine.tests.Shops.valid;
import static org.shopwright.engine.tests.Shops.values;
import static org.shopwright.engine.tests.Shops.withMachines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.serial.SerialSearch;
import org.shopwright.engine.internal.tied.TiedSearch;
import org.shopwright.engine.internal.timing.RankedSolution;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.tests.RandomPlant.Feature;

/** The search for shops with greatest lags, on its own against the ticks and brute force. */
class TiedSearchTest {
  private static final Feature[] OTHERS = {
    Feature.DEMANDS,
    Feature.FAR_LAGS,
    Feature.SETTERS,
    Feature.LOTS,
    Feature.LOADS,
    Feature.FORBIDDEN
  };

  @Test
  void everySolutionKeepsEveryRuleAndKnowsItsCosts() {
    AtomicInteger improved = new AtomicInteger();
    Seeds.forEach(
        600,
        seed -> {
          RandomPlant plant = new RandomPlant(seed, 8 + (int) (seed % 40), OTHERS);
          Problem problem = seed % 3 == 0 ? plant.withCarelessRules() : plant.problem();
          if (errors(Scheduler.diagnose(problem)).isEmpty() && TiedSearch.of(problem).isPresent()) {
            improved.addAndGet(search(problem, 2_000_000, 1).size() > 1 ? 1 : 0);
          }
        });
    assertTrue(improved.get() > 30, improved + " improved");
  }

  @Test
  void nearlyAlwaysEqualsBruteForce() {
    AtomicInteger missed = new AtomicInteger();
    Seeds.forEach(
        60,
        seed -> {
          Problem problem = flexible(new Random(seed));
          Schedule found = last(search(problem, 2_000_000, 1));
          Schedule best = TickSearch.best(problem, problem.goals(), found.makespan()).orElseThrow();
          missed.addAndGet(best.beats(found) ? 1 : 0);
        });
    assertTrue(missed.get() <= 3 * Long.getLong("seeds", 1), missed + " missed");
  }

  @Test
  void theProofEqualsBruteForce() {
    Seeds.forEach(
        40,
        seed -> {
          Problem problem = jobShop(seed, 3, 3, 4, 0).build();
          List<Schedule> found = new ArrayList<>(List.of(first(problem)));
          long proved =
              TiedSearch.of(problem)
                  .orElseThrow()
                  .prove(
                      found.get(0),
                      Budget.ofWork(1_000_000, 1),
                      () -> false,
                      it -> found.add(checked(it)))
                  .orElseThrow();
          assertEquals(proved, last(found).makespan());
          assertEquals(
              proved,
              TickSearch.best(problem, List.of(Goal.MAKESPAN), proved).orElseThrow().makespan());
        });
  }

  @Test
  void aProofThatIsCutShortOrHasSlackClaimsNothing() {
    for (Problem problem :
        List.of(jobShop(1, 12, 8, 99, 0).build(), jobShop(1, 3, 3, 4, 1).build())) {
      assertEquals(
          OptionalLong.empty(),
          TiedSearch.of(problem)
              .orElseThrow()
              .prove(first(problem), Budget.ofWork(100_000, 1), () -> false, any -> {}));
    }
  }

  @Test
  void theDefaultRunProvesASmallNoWaitShop() {
    Problem problem = jobShop(1, 7, 5, 99, 0).build();
    Result result = Scheduler.solve(problem, Settings.DEFAULT, Progress.NONE);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(last(search(problem, 30_000_000, 2)).makespan(), valid(result).makespan());
  }

  @Test
  void aDeadlineThatTheStartMissesIsMet() {
    ProblemBuilder shop = jobShop(2, 8, 4, 20, 2);
    JobBuilder rush = shop.job("Rush").deadline(35);
    rush.step(0, 10).lag(within(0));
    rush.step(1, 10).waitAfter(15);
    Problem problem = shop.build();
    Problem carefree = jobShop(2, 8, 4, 20, 2).build();
    Schedule others = first(carefree);
    int size = carefree.operations().size();
    int[][] sequences = new int[4][];
    for (int machine = 0; machine < 4; machine++) {
      IntStream behind = machine < 2 ? IntStream.of(size + machine) : IntStream.empty();
      sequences[machine] =
          IntStream.concat(IntStream.of(others.sequence(machine)), behind).toArray();
    }
    Schedule rushLast = Schedule.of(problem, sequences, new long[size + 2], new long[size + 2]);
    assertEquals(35, last(search(rushLast, 5_000_000, 1)).jobEnd(rush.index()));
  }

  @Test
  void sequencesThatContradictTheLagsAreBuiltAnew() {
    ProblemBuilder shop = withMachines(2);
    for (String name : List.of("A", "B")) {
      JobBuilder job = shop.job(name);
      job.step(0, 3).lag(within(0));
      job.step(1, 3);
    }
    Schedule overtaking = Shops.schedule(shop, 0, 0, 3, 1, 9, 12, 0, 3, 6, 1, 6, 9);
    assertTrue(TiedSearch.of(overtaking.problem()).orElseThrow().leftShifted(overtaking).isEmpty());
    assertEquals(9, last(search(overtaking, 100_000, 1)).makespan());
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    Problem problem = jobShop(3, 15, 6, 99, 20).build();
    Schedule alone = last(search(problem, 20_000_000, 1));
    Schedule shared = last(search(problem, 20_000_000, 3));
    problem
        .operations()
        .forEach(it -> assertEquals(alone.start(it.index()), shared.start(it.index())));
    assertTrue(alone.makespan() < 0.85 * first(problem).makespan());
  }

  @Test
  void cancellingEndsAnEndlessSearch() {
    Problem problem = jobShop(3, 15, 6, 99, 20).build();
    Progress soon = Shops.polls(200);
    List<Schedule> found = new ArrayList<>();
    TiedSearch.of(problem)
        .orElseThrow()
        .improve(
            first(problem),
            Map.of(),
            Budget.ofWork(Long.MAX_VALUE / 4, 2),
            0,
            soon::isCancelled,
            it -> found.add(checked(it)));
    assertTrue(last(found).beats(first(problem)));
  }

  @Test
  void shopsWithOtherRulesAreTurnedDown() {
    Set<Changeovers.Change> never = Set.of(new Changeovers.Change("a", "b"));
    List<Consumer<ProblemBuilder>> rules =
        List.of(
            shop -> shop.batch(0, 10),
            shop -> shop.minimize(List.of(Goal.CHANGEOVERS)),
            shop -> shop.machine("Booth", WorkingTime.ALWAYS, Changeovers.NONE.forbidding(never)),
            shop -> {
              int die = shop.tool("Die", new Capacity(1, WorkingTime.ALWAYS));
              Demand one = new Demand(List.of(die), 1, OptionalLong.empty());
              shop.job("Pressed").step(new Choice(0, 4, List.of(one)));
            },
            shop -> {
              JobBuilder job = shop.job("Lots");
              job.step(new Choice(0, 4, List.of(), 1, 4));
              job.step(new Choice(1, 4, List.of(), 4, 1));
            });
    assertTrue(TiedSearch.of(jobShop(0, 2, 2, 5, 0).build()).isPresent());
    for (Consumer<ProblemBuilder> rule : rules) {
      ProblemBuilder shop = jobShop(0, 2, 2, 5, 0);
      rule.accept(shop);
      assertFalse(TiedSearch.of(shop.build()).isPresent(), "Rule " + rules.indexOf(rule));
    }
  }

  /** Each job visits each machine once, and has a release and fixed waits. */
  private static ProblemBuilder jobShop(long seed, int jobs, int machines, int longest, int slack) {
    Random random = new Random(seed);
    ProblemBuilder shop = withMachines(machines);
    List<Integer> route = new ArrayList<>(IntStream.range(0, machines).boxed().toList());
    for (int number = 0; number < jobs; number++) {
      JobBuilder job = shop.job("J" + number).release(random.nextInt(3));
      Collections.shuffle(route, random);
      for (int machine : route) {
        int wait = random.nextInt(2);
        job.step(machine, 1 + random.nextInt(longest)).waitAfter(wait).lag(within(wait + slack));
      }
    }
    return shop;
  }

  private static Problem flexible(Random random) {
    ProblemBuilder shop = withMachines(2);
    shop.machine("Days", Shops.days(), Changeovers.of(1));
    for (int number = 0; number < 3; number++) {
      JobBuilder job =
          shop.job("J" + number).due(3 + random.nextInt(6)).weight(1 + random.nextInt(3));
      int machine = random.nextInt(3);
      job.step(machine, 1 + random.nextInt(3))
          .or((machine + 1) % 3, 1 + random.nextInt(4))
          .lag(within(random.nextInt(2)));
      job.step(random.nextInt(2), 1 + random.nextInt(3));
    }
    List<Goal> goals = List.of(Goal.TARDINESS, Goal.MAKESPAN, Goal.LATE_JOBS, Goal.FLOW_TIME);
    return shop.minimize(List.of(goals.get(random.nextInt(goals.size())))).build();
  }

  private static Lag within(long time) {
    return new Lag(1, 0, OptionalLong.of(time));
  }

  private static Schedule first(Problem problem) {
    return new SerialSearch(problem, 0, () -> false)
        .inOrderOf(new long[problem.operations().size()])
        .schedule();
  }

  private static List<Schedule> search(Problem problem, long work, int threads) {
    return search(first(problem), work, threads);
  }

  private static List<Schedule> search(Schedule start, long work, int threads) {
    List<Schedule> found = new ArrayList<>();
    TiedSearch.of(start.problem())
        .orElseThrow()
        .improve(
            start,
            Map.of(),
            Budget.ofWork(work, threads),
            0,
            () -> false,
            it -> found.add(checked(it)));
    return found;
  }

  private static Schedule checked(RankedSolution solution) {
    Schedule schedule = solution.schedule();
    assertEquals(List.of(), errors(Scheduler.check(schedule)));
    assertTrue(TickRules.allow(schedule.problem(), TickRules.runs(schedule)));
    assertArrayEquals(values(schedule), Arrays.stream(solution.costs()).skip(1).toArray());
    return schedule;
  }

  private static Schedule last(List<Schedule> found) {
    return found.get(found.size() - 1);
  }
}
