package org.shopwright.language.text;

import java.util.Locale;
import java.util.Optional;
import org.shopwright.engine.problem.Problem;

/** The most that a shop's files may hold together. */
public final class ShopLimits {
  public static final int MAX_FILE_BYTES = 32 << 20;
  public static final int MAX_OPERATIONS = Problem.MAX_OPERATIONS;
  public static final long MAX_TIME = Problem.MAX_TIME;

  public static final String FILE_TOO_LARGE =
      "The file is larger than the limit of 32 MiB. Use routings to shorten it.";

  private ShopLimits() {}

  public static String tooManyOperations(long count) {
    return "The shop has %s operations; the limit is %s."
        .formatted(grouped(count), grouped(MAX_OPERATIONS));
  }

  /** A refusal, if work that takes about so many bytes would exhaust this Java's heap. */
  public static Optional<String> tooLargeForHeap(long bytes) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes <= heap) {
      return Optional.empty();
    }
    return Optional.of(
        ("This shop needs about %s MB of memory, and Java's limit here is %s MB."
                + " Raise it with the Java option -Xmx%sg.")
            .formatted(grouped(bytes >> 20), grouped(heap >> 20), (bytes >> 30) + 1));
  }

  /** {@code 1,000,000} in every locale. */
  public static String grouped(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
