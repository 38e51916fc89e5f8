package org.shopwright.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.Analysis;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Spelling;
import org.shopwright.report.Phrasing;
import picocli.CommandLine.Option;

/** {@code --scenario}. Only the shop can tell whether its value names one. */
final class ScenarioFlag {
  private static final int MOST_LISTED = 10;

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "Schedule this scenario of the file, starting from the shop's own schedule.")
  @Nullable String name;

  /**
   * The scenario's name, if one is asked for. Errors that may hide it matter more than its lack.
   */
  Optional<String> in(Analysis shop) throws InvalidOption {
    String typed = name;
    if (typed == null) {
      return Optional.empty();
    }
    String wanted = Names.normalize(typed);
    List<String> known = shop.scenarioNames();
    if (known.contains(wanted)) {
      return Optional.of(wanted);
    }
    if (shop.hasSyntaxErrors() || !shop.files().isComplete()) {
      return Optional.empty();
    }
    String hint =
        Spelling.closest(wanted, known)
            .map(near -> "did you mean " + Names.inQuotes(near) + "?")
            .orElse(
                known.isEmpty()
                    ? "the shop has none."
                    : "the shop has "
                        + Phrasing.list(known.stream().map(Names::inQuotes).toList(), MOST_LISTED)
                        + ".");
    throw new InvalidOption(
        "--scenario", "there is no scenario named " + Names.inQuotes(wanted) + "; " + hint);
  }
}
