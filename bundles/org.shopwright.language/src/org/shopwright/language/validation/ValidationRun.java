package org.shopwright.language.validation;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.model.LinkedShop;

/** What the checks share during one pass over a shop. The validators themselves hold no state. */
final class ValidationRun {
  private final LinkedShop shop;
  private final FindingCollector findings;
  private final @Nullable EngineVerdict verdict;
  private final Suggestions suggestions = new Suggestions();
  private boolean tooLarge;

  ValidationRun(LinkedShop shop, FindingCollector findings, @Nullable EngineVerdict verdict) {
    this.shop = shop;
    this.findings = findings;
    this.verdict = verdict;
  }

  LinkedShop shop() {
    return shop;
  }

  FindingCollector findings() {
    return findings;
  }

  EngineVerdict verdict() {
    return Objects.requireNonNull(verdict, "Only a NORMAL check can ask the engine");
  }

  Suggestions suggestions() {
    return suggestions;
  }

  /** Whether the shop is past a limit, so that no check may multiply its groups out. */
  boolean isTooLarge() {
    return tooLarge;
  }

  void markTooLarge() {
    tooLarge = true;
  }
}
