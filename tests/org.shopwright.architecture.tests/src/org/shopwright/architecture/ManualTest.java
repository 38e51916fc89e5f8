package org.shopwright.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.DiskSources;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/** Keeps the README and docs/ true. */
class ManualTest {
  private static final Pattern SNIPPET =
      Pattern.compile("(?ms)^[ \\t]*```shop(-invalid)?[ \\t]*$(.*?)^[ \\t]*```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]+)(#[^)]*)?\\)");

  /** Where a snippet lies, as far as the files that it uses are concerned. */
  private static final SourceId AMONG_EXAMPLES =
      new SourceId(Checkout.ROOT.resolve("examples/week/snippet.shop").toString());

  /** A block fenced as shop has no error, and one fenced as shop-invalid has. */
  @TestFactory
  List<DynamicTest> snippets() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      for (Matcher snippet = SNIPPET.matcher(text); snippet.find(); ) {
        String place =
            page.getFileName() + ":" + (text.substring(0, snippet.start()).lines().count() + 1);
        boolean valid = snippet.group(1) == null;
        String shop = snippet.group(2);
        tests.add(dynamicTest(place, () -> check(place, shop, valid)));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @Test
  void linksLeadToFiles() throws IOException {
    List<Path> targets = new ArrayList<>();
    for (Path page : pages()) {
      LINK.matcher(Files.readString(page))
          .results()
          .forEach(link -> targets.add(page.resolveSibling(link.group(1))));
    }
    assertThat(targets).isNotEmpty().filteredOn(Files::notExists).isEmpty();
  }

  private static void check(String place, String shop, boolean valid) {
    List<Finding> errors =
        ShopPipeline.analyze(SourceSet.read(new DiskSources(), new Source(AMONG_EXAMPLES, shop)))
            .findings()
            .stream()
            .filter(Finding::isError)
            .toList();
    assertThat(errors.isEmpty()).as("%s has the errors %s", place, errors).isEqualTo(valid);
  }

  private static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(Checkout.files("docs", "**.md"));
    pages.add(Checkout.ROOT.resolve("README.md"));
    return pages;
  }
}
