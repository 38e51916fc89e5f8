package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.errors;
import static org.shopwright.engine.tests.Shops.job;
import static org.shopwright.engine.tests.Shops.schedule;
import static org.shopwright.engine.tests.Shops.withMachines;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.baseline.ChangePrice;
import org.shopwright.engine.internal.reinsertion.ReinsertionSearch;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Schedule;

/** The search that mends a baseline by moving whole jobs, on shops that mix all its features. */
class ReinsertionTest {
  private static final long WORK = 10_000_000;

  @Test
  void aJobGivesWayOnAllItsMachinesAtOnceIfThatPays() {
    ProblemBuilder shop = withMachines(3);
    job(shop, "Patient", 0, 10, 1, 10, 2, 10).due(100);
    job(shop, "Urgent", 0, 10, 1, 10, 2, 10).due(30).weight(3);
    Schedule plan = schedule(shop, 0, 0, 10, 1, 10, 20, 2, 20, 30, 0, 10, 20, 1, 20, 30, 2, 30, 40);
    BaselineMatch match = new BaselineMatch(plan.problem(), Baseline.of(plan), 0);

    // It gains 30, and changes all six steps.
    assertEquals(0, race(match, plan, price(4.9), 1, any -> {}).weightedTardiness());
    assertEquals(30, race(match, plan, price(5.1), 1, any -> {}).weightedTardiness());
  }

  @Test
  void eachBestIsValidAndCheaperThanTheLastByTheReportsCountOfChanges() {
    AtomicInteger improved = new AtomicInteger();
    Seeds.forEach(
        200,
        seed -> {
          Schedule start = witness(seed, seed % 10 == 0 ? 450 : 10 + (int) (seed % 30));
          BaselineMatch match = new BaselineMatch(start.problem(), withoutSomeJobs(start, seed), 0);
          ChangePrice price = price(0.5 + seed % 3);
          List<Schedule> bests = new ArrayList<>();
          Schedule found = race(match, start, price, 1, bests::add);
          double last = price.charged(start.weightedTardiness(), match.changesIn(start));
          for (Schedule best : bests) {
            assertEquals(List.of(), errors(Scheduler.check(best)));
            double charge = price.charged(best.weightedTardiness(), match.changesIn(best));
            assertTrue(
                charge < last || hasStepOfNoTime(start.problem()), charge + " after " + last);
            last = charge;
          }
          assertEquals(List.of(), errors(Scheduler.check(found)));
          improved.addAndGet(found.weightedTardiness() < start.weightedTardiness() ? 1 : 0);
        });
    assertTrue(improved.get() > 80, improved + " improved");
  }

  @Test
  void frozenStepsStayAtTheHeadOfTheirMachines() {
    AtomicInteger improved = new AtomicInteger();
    Seeds.forEach(
        100,
        seed -> {
          Schedule start = witness(seed, 40);
          BaselineMatch match = new BaselineMatch(start.problem(), Baseline.of(start), 10);
          Schedule found = race(match, start, price(0.1), 1, any -> {});
          for (int op = 0; op < match.frozen.length; op++) {
            if (match.frozen[op]) {
              assertEquals(start.machine(op), found.machine(op));
              assertEquals(start.previousOnMachine(op), found.previousOnMachine(op));
            }
          }
          improved.addAndGet(found.weightedTardiness() < start.weightedTardiness() ? 1 : 0);
        });
    assertTrue(improved.get() > 30, improved + " improved");
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    Seeds.forEach(
        10,
        seed -> {
          Schedule start = witness(seed, 300);
          BaselineMatch match = new BaselineMatch(start.problem(), withoutSomeJobs(start, seed), 0);
          Schedule alone = race(match, start, price(1), 1, any -> {});
          Schedule together = race(match, start, price(1), 3, any -> {});
          for (int machine = 0; machine < start.problem().machines().size(); machine++) {
            assertArrayEquals(alone.sequence(machine), together.sequence(machine));
          }
        });
  }

  private static Schedule witness(long seed, int operations) {
    return seed % 4 == 0 || operations > 100
        ? new RandomShop(seed, operations).witness()
        : new RandomPlant(seed, operations, RandomPlant.GENERAL).witness();
  }

  private static Baseline withoutSomeJobs(Schedule plan, long seed) {
    List<Baseline.PlannedJob> jobs = new ArrayList<>(Baseline.of(plan).jobs());
    Random random = new Random(seed);
    jobs.removeIf(any -> random.nextInt(8) == 0);
    return Baseline.of(jobs);
  }

  /** A baseline does not record the turns of steps that take no time at one instant. */
  private static boolean hasStepOfNoTime(Problem problem) {
    return problem.operations().stream().anyMatch(it -> it.shortestDuration() == 0);
  }

  private static ChangePrice price(double perChange) {
    return new ChangePrice(perChange, 0, 0, 0, 1);
  }

  private static Schedule race(
      BaselineMatch match,
      Schedule start,
      ChangePrice price,
      int threads,
      Consumer<Schedule> listener) {
    assertTrue(ReinsertionSearch.suits(match.problem));
    return new ReinsertionSearch(match, start, 0, () -> false, it -> listener.accept(it.get()))
        .race(price, Budget.ofWork(WORK, threads));
  }
}
