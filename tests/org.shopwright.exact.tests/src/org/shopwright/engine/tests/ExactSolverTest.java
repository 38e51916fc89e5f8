package org.shopwright.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.Optimizer;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.WhatIf;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.BetterWithoutBaseline;
import org.shopwright.engine.result.HardRule.RuleKind;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.RulesConflict;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation.OptimizerFailed;
import org.shopwright.exact.CpSatOptimizer;

/** {@link Solver#EXACT} as a caller sees it, on a job shop that the search alone cannot prove. */
class ExactSolverTest {
  private static final Settings EXACT = Settings.DEFAULT.withSolver(Solver.EXACT);
  private static final Problem SHOP = jobShop(job -> {}).build();
  private static final Result PROVED = Scheduler.solve(SHOP, EXACT, Progress.NONE);
  private static final long LEAST = PROVED.schedule().orElseThrow().makespan();

  /** The paper's algorithm leaves much to gain. */
  private static final Settings PAPER = Settings.DEFAULT.withSolver(Solver.SEQUENCE_LIST);

  private static final Schedule POOR =
      Scheduler.solve(SHOP, PAPER, Progress.NONE).schedule().orElseThrow();

  @Test
  void itProvesWhatTheSearchCannot() {
    Result searched = Scheduler.solve(SHOP);
    assertThat(searched.status()).isEqualTo(Status.FEASIBLE);
    assertThat(PROVED.status()).isEqualTo(Status.OPTIMAL);
    assertThat(PROVED.violations()).isEmpty();
    assertThat(PROVED.lowerBound()).isEqualTo(LEAST).isGreaterThan(searched.lowerBound());
  }

  @Test
  void itImprovesAPoorStartAndTellsOfRisingBounds() {
    List<Long> bounds = new ArrayList<>();
    Progress listener =
        new Progress() {
          @Override
          public void improved(Result best) {
            bounds.add(best.lowerBound());
          }
        };
    Result result = Scheduler.solve(SHOP, PAPER.withOptimizer(new CpSatOptimizer()), listener);
    assertThat(result.schedule().orElseThrow().makespan())
        .isEqualTo(LEAST)
        .isLessThan(POOR.makespan());
    assertThat(bounds).isNotEmpty().isSorted().allMatch(bound -> bound <= LEAST);
  }

  @Test
  void withABaselineTheScheduleStaysAndTheBetterOneIsNamed() {
    Settings held = EXACT.withBaseline(Baseline.of(POOR)).startingFrom(POOR);
    Result result = Scheduler.solve(SHOP, held, Progress.NONE);
    assertThat(result.schedule()).containsSame(POOR);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.lowerBound()).isEqualTo(LEAST);
    assertThat(result.violations())
        .singleElement()
        .isInstanceOfSatisfying(
            BetterWithoutBaseline.class,
            note -> {
              assertThat(note.changed()).isPositive();
              assertThat(note)
                  .isEqualTo(
                      new BetterWithoutBaseline(
                          Goal.MAKESPAN, POOR.makespan(), LEAST, note.changed(), true));
            });
  }

  /** The changed shop is as hard as the shop, so only CP-SAT could call it optimal. */
  @Test
  void aWhatIfNeverRunsIt() {
    Problem changed = jobShop(job -> job.release(1)).build();
    AtomicBoolean ran = new AtomicBoolean();
    Settings watched = EXACT.withOptimizer((problem, searched, reporter) -> ran.set(true));
    Result impossible =
        Scheduler.solve(jobShop(job -> job.deadline(1)).build(), PAPER, Progress.NONE);
    Settings held = watched.withBaseline(Baseline.of(PROVED.schedule().orElseThrow()));
    for (WhatIf whatIf : List.of(WhatIf.of(PROVED, held), WhatIf.of(impossible, watched))) {
      assertThat(whatIf.solve(changed, Progress.NONE).status()).isEqualTo(Status.FEASIBLE);
    }
    assertThat(ran).isFalse();
  }

  @Test
  void withoutALimitItHasAMinute() {
    List<Duration> left = new ArrayList<>();
    Optimizer asking = (problem, searched, reporter) -> left.add(reporter.timeLeft().orElseThrow());
    Scheduler.solve(pinnedTo(POOR), EXACT.withOptimizer(asking), Progress.NONE);
    assertThat(left.get(0)).isBetween(Duration.ofSeconds(10), Duration.ofSeconds(60));
  }

  @Test
  void aFullPlanIsComparedWithTheShopWithoutIt() {
    for (Schedule plan : List.of(POOR, PROVED.schedule().orElseThrow())) {
      Result result = Scheduler.solve(pinnedTo(plan), EXACT, Progress.NONE);
      assertThat(result.schedule().orElseThrow().makespan()).isEqualTo(plan.makespan());
      assertThat(result.lowerBound()).isEqualTo(LEAST);
      assertThat(result.status()).isEqualTo(plan == POOR ? Status.FEASIBLE : Status.OPTIMAL);
    }
  }

  @Test
  void deadlinesThatCannotAllHoldAreNarrowedDown() {
    ProblemBuilder shop = jobShop(job -> job.deadline(LEAST - 1));
    shop.job("Harmless").deadline(10 * LEAST).step(0, 1);
    Result result =
        Scheduler.solve(shop.build(), PAPER.withOptimizer(new CpSatOptimizer()), Progress.NONE);
    assertThat(result.status()).isEqualTo(Status.INVALID);
    assertThat(result.violations())
        .singleElement()
        .isInstanceOfSatisfying(
            RulesConflict.class,
            conflict ->
                assertThat(conflict.rules())
                    .isNotEmpty()
                    .allMatch(
                        it -> it.kind() == RuleKind.DEADLINE && it.index() < SHOP.jobs().size()));
  }

  @Test
  void cancellingKeepsTheSearchsSchedule() {
    AtomicBoolean begun = new AtomicBoolean();
    Optimizer watched =
        (problem, searched, reporter) -> {
          begun.set(true);
          new CpSatOptimizer().optimize(problem, searched, reporter);
        };
    Progress untilBegun =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return begun.get();
          }
        };
    Result result = Scheduler.solve(SHOP, PAPER.withOptimizer(watched), untilBegun);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.violations()).isEmpty();
    assertThat(result.schedule().orElseThrow().makespan()).isEqualTo(POOR.makespan());
  }

  /** There are 4,845 ways to pick 4 of 20, and only five such steps fit at once. */
  @Test
  void tooManyTeamsGiveABoundButNoProof() {
    ProblemBuilder shop = Problem.builder();
    int hall = shop.machine("Hall", new Capacity(Capacity.UNLIMITED, WorkingTime.ALWAYS));
    List<Capacity> one = List.of(new Capacity(1, WorkingTime.ALWAYS));
    List<Integer> people = IntStream.range(0, 20).mapToObj(i -> shop.people("P" + i, one)).toList();
    Choice lift = new Choice(hall, 10, List.of(new Demand(people, 4, OptionalLong.empty())));
    IntStream.range(0, 6).forEach(i -> shop.job("J" + i).step(lift));
    Result result =
        Scheduler.solve(shop.build(), PAPER.withOptimizer(new CpSatOptimizer()), Progress.NONE);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.schedule().orElseThrow().makespan()).isEqualTo(20);
    assertThat(result.violations())
        .singleElement()
        .isInstanceOfSatisfying(
            OptimizerFailed.class, it -> assertThat(it.reason()).contains("2,000 ways"));
  }

  @Test
  void aShopThatIsTooLargeIsTurnedDown() {
    ProblemBuilder shop = Problem.builder();
    int press = shop.machine("Press", WorkingTime.ALWAYS, Changeovers.of(1));
    IntStream.range(0, 1_000).forEach(i -> shop.job("J" + i).step(press, 1).family("F" + i));
    CpSatAnswer answer = CpSatAnswer.of(shop.build(), List.of(Goal.MAKESPAN), Optional.empty());
    assertThat(answer.excuse()).hasValue("the shop is too large for it");
  }

  private static Problem pinnedTo(Schedule plan) {
    ProblemBuilder pinned = jobShop(job -> {});
    SHOP.operations().forEach(it -> pinned.pin(Pin.at(it.index(), plan.start(it.index()))));
    return pinned.build();
  }

  private static ProblemBuilder jobShop(Consumer<JobBuilder> completion) {
    Random random = new Random(1);
    ProblemBuilder shop = Problem.builder();
    List<Integer> route =
        new ArrayList<>(IntStream.range(0, 9).mapToObj(i -> shop.machine("M" + i)).toList());
    for (int i = 0; i < 7; i++) {
      JobBuilder job = shop.job("J" + i);
      completion.accept(job);
      Collections.shuffle(route, random);
      route.forEach(machine -> job.step(machine, 1 + random.nextInt(99)));
    }
    return shop;
  }
}
