package org.shopwright.cli;

import org.jspecify.annotations.Nullable;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.model.InvalidValueException;
import org.shopwright.language.source.SourceSet;
import picocli.CommandLine.Option;

/** {@code --now}. Only the shop can tell whether its value is a moment. */
final class NowFlag {
  @Option(
      names = "--now",
      paramLabel = "TIME",
      description = "The present moment, as the file writes times: 12, 8h or \"2027-03-17 09:30\".")
  @Nullable String now;

  Analysis analyze(SourceSet sources) throws InvalidOption {
    String typed = now;
    try {
      return typed == null ? ShopPipeline.analyze(sources) : ShopPipeline.analyze(sources, typed);
    } catch (InvalidValueException e) {
      throw new InvalidOption("--now", e);
    }
  }
}
