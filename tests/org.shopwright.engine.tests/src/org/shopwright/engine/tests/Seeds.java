package org.shopwright.engine.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** Runs a property on many seeds. {@code -Dseeds=10} runs ten times as many, {@code -Dseed} one. */
final class Seeds {
  private static final int SHOWN = 8;

  private Seeds() {}

  static void forEach(int count, LongConsumer property) {
    Long only = Long.getLong("seed");
    if (only != null) {
      property.accept(only);
      return;
    }
    List<String> failures = new ArrayList<>();
    Throwable first = null;
    long seeds = count * Long.getLong("seeds", 1);
    for (long seed = 0; seed < seeds; seed++) {
      try {
        property.accept(seed);
      } catch (AssertionError | RuntimeException failure) {
        failures.add("seed " + seed + ": " + failure);
        first = first == null ? failure : first;
      }
    }
    if (first != null) {
      String shown = String.join("\n", failures.subList(0, Math.min(SHOWN, failures.size())));
      throw new AssertionError(failures.size() + " of " + seeds + " seeds fail\n" + shown, first);
    }
  }
}
