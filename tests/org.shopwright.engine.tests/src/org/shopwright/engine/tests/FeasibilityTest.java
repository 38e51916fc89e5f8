package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Status;

/** Caps how many shops the default run ends with "no way found", although their pins can hold. */
class FeasibilityTest {
  @ParameterizedTest
  @CsvSource({"20, 200, 0", "60, 100, 0", "350, 20, 0"})
  void fewPlansThatCanHoldAreGivenUp(int operations, int shops, int cap) {
    List<Long> givenUp =
        LongStream.iterate(0, seed -> seed + 1)
            .filter(seed -> !new RandomShop(seed, operations).problem().pins().isEmpty())
            .limit(shops)
            .filter(seed -> !findsAWay(new RandomShop(seed, operations).problem()))
            .boxed()
            .toList();
    assertTrue(givenUp.size() <= cap, "No way found for the seeds " + givenUp);
  }

  private static boolean findsAWay(Problem problem) {
    AtomicBoolean found = new AtomicBoolean();
    Progress untilValid =
        new Progress() {
          @Override
          public void improved(Result best) {
            found.set(true);
          }

          @Override
          public boolean isCancelled() {
            return found.get();
          }
        };
    return Scheduler.solve(problem, Settings.DEFAULT, untilValid).status() != Status.INVALID;
  }
}
