package org.shopwright.language.syntax;

import java.util.Optional;
import org.shopwright.language.text.Characters;
import org.shopwright.language.text.ShopLimits;

/** Refuses a text that is past a limit, before any memory is spent on it. */
final class InputSizeGuard {
  /** What a token takes at the peak of parsing, with its nodes and its share of the model. */
  private static final long BYTES_PER_TOKEN = 500;

  private static final long BYTES_PER_LINE = 32;
  private static final long BYTES_PER_CHARACTER = 6;
  private static final int ALWAYS_FITS = 100_000;

  private InputSizeGuard() {}

  static Optional<String> refusal(String text) {
    if (text.length() < ALWAYS_FITS) {
      return Optional.empty();
    }
    if (text.length() > ShopLimits.MAX_FILE_BYTES) {
      return Optional.of(ShopLimits.FILE_TOO_LARGE);
    }
    long tokens = 0;
    long steps = 0;
    boolean afterFor = false;
    Scanner scanner = new Scanner(text);
    for (TokenKind kind = scanner.next(); kind != null; kind = scanner.next()) {
      tokens++;
      if (afterFor && (kind == TokenKind.NUMBER || kind == TokenKind.DURATION)) {
        steps++;
      } else if (scanner.is("or")) {
        steps--;
      }
      afterFor = scanner.is("for");
    }
    long lines = text.chars().filter(Characters::isLineEnd).count();
    long bytes =
        tokens * BYTES_PER_TOKEN + lines * BYTES_PER_LINE + text.length() * BYTES_PER_CHARACTER;
    return steps > ShopLimits.MAX_OPERATIONS
        ? Optional.of(ShopLimits.tooManyOperations(steps))
        : ShopLimits.tooLargeForHeap(bytes);
  }
}
