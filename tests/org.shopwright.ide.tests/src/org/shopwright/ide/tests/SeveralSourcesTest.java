package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shopwright.ide.PlanEdits;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Hint;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/** The services see the whole shop, but show and edit only its main source. */
class SeveralSourcesTest {
  private static final String MAIN = "job A { on Saw for 3 }\n";
  private static final String OTHER =
      "shop { }\nmachines Saw, Mill\njob B due 1 { on Saw for 2 }\nplan { B step 1 at 0 }\n";

  @Test
  void onlyItsOwnJobsGetHints() {
    Analysis analysis = analyze(MAIN);
    assertThat(ShopServices.hints(analysis, ShopPipeline.schedule(analysis)))
        .containsExactly(new Hint("job A".length(), "ends 5", false));
  }

  @Test
  void aPinGoesIntoTheMainSource() {
    Analysis analysis = analyze(MAIN);
    assertThat(Edit.apply(MAIN, PlanEdits.pin(analysis, 0, 0, 4)))
        .isEqualTo(MAIN + "\nplan {\n    A step 1 at 4\n}\n");
    assertThat(PlanEdits.unpinAll(analysis)).isEmpty();
  }

  @Test
  void aFixNeverUsesOffsetsOfAnotherSource() {
    Analysis late = analyze(MAIN);
    assertThat(late.findings()).extracting(Finding::code).containsExactly("due-too-early");
    assertThat(ShopServices.fixes(late, null, late.findings().get(0))).isEmpty();

    String text = "job A { on Lathe for 3 }\n";
    Analysis unknown = analyze(text);
    assertThat(ShopServices.fixes(unknown, null, unknown.findings().get(0)))
        .extracting(fix -> Edit.apply(text, fix.edits()))
        .containsExactly("machine Lathe\n\n" + text);
  }

  private static Analysis analyze(String main) {
    return ShopPipeline.analyze(
        new SourceSet(
            List.of(
                new Source(new SourceId("main"), main), new Source(new SourceId("other"), OTHER))));
  }
}
