package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.Solver;
import org.shopwright.report.ProofText;

/** The words for how far a proof has come. */
class ProofTextTest {
  private static final String RIVALS =
      "machine M job A due 9 { on M for 6 } job B due 9 weight 5 { on M for 6 }";

  @Test
  void provedGoalsComeInOrderOfRank() {
    assertThat(words(RIVALS)).hasValue("Weighted tardiness 3, proved · makespan 12, proved");
  }

  @Test
  void itEndsWithTheFirstGoalThatIsOpen() {
    String plan = " plan { A step 1 at 0  B step 1 at 6 }";
    assertThat(words(RIVALS + plan)).hasValue("Weighted tardiness 15, bound 3");
  }

  @Test
  void anEmptyOrBrokenShopHasNone() {
    assertThat(words("machine M")).isEmpty();
    assertThat(words("job A { on M for 1 }")).isEmpty();
  }

  private static Optional<String> words(String text) {
    return ProofText.of(Shops.solve(text, Solver.SEARCH));
  }
}
