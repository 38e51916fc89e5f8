package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.tests.SecondJudge.Outcome;

/** The second judge on a few shops; {@code -Dseeds=10} takes ten times as many. */
class SecondJudgeTest {
  @Test
  void neitherSideRefutesABoundOrAProofOfTheOther() {
    Seeds.forEach(
        2,
        seed ->
            assertNotEquals(
                Outcome.UNDECIDED,
                SecondJudge.judge(seed, 20 + (int) (seed % 4), Duration.ofMinutes(2), any -> {})));
  }
}
