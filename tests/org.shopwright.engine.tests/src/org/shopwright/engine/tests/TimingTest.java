package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shopwright.engine.tests.Shops.days;
import static org.shopwright.engine.tests.Shops.job;
import static org.shopwright.engine.tests.Shops.schedule;
import static org.shopwright.engine.tests.Shops.withMachines;

import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.Timing;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;

class TimingTest {
  private final ProblemBuilder shop = withMachines(1);

  @Test
  void startsAndEndsAreThoseOfTheTicks() {
    Seeds.forEach(
        100,
        seed -> {
          Problem problem = new RandomPlant(seed, 4).problem();
          for (Operation operation : problem.operations()) {
            for (Option option : operation.options()) {
              Timing timing = Timing.of(problem, operation.index(), option.machine());
              for (long start = 0; start < 24; start++) {
                List<TickRun> runs =
                    TickSearch.runs(problem, operation, start).stream()
                        .filter(run -> run.choice().machine() == option.machine())
                        .toList();
                assertEquals(!runs.isEmpty(), timing.firstStart(start).orElse(-1) == start);
                if (!runs.isEmpty()) {
                  assertEquals(runs.stream().mapToLong(TickRun::end).min(), timing.end(start));
                }
              }
            }
          }
        });
  }

  @Test
  void aFreeStartLeavesOtherPinsTheirChangeovers() {
    int booth = shop.machine("Booth", days(), Changeovers.of(1));
    job(shop, "Free", booth, 3);
    job(shop, "Pinned", booth, 3);
    Timing timing = Timing.of(shop.pin(Pin.at(1, 4)).build(), 0, booth);
    assertEquals(OptionalLong.of(0), timing.firstFreeStart(0));
    assertEquals(OptionalLong.of(24), timing.firstFreeStart(1));
  }

  @Test
  void whatNeverFitsHasNoStart() {
    int mill = shop.machine("Mill", days(), Changeovers.NONE);
    shop.job("A").step(mill, 9).or(0, 9).nonstop();
    assertEquals(OptionalLong.empty(), Timing.of(shop.build(), 0, mill).firstStart(0));
  }

  @Test
  void aJobIsReadyAfterItsLag() {
    JobBuilder job = shop.job("A");
    job.step(0, 2).waitAfter(3);
    job.step(0, 1);
    assertEquals(5, Timing.jobReady(schedule(shop, 0, 0, 2, 0, 9, 10), 1));
  }
}
