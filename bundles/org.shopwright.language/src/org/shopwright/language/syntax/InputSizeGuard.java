package org.shopwright.language.syntax;

import java.util.Optional;
import org.shopwright.language.text.Characters;
import org.shopwright.language.text.ShopLimits;

/** Refuses a text that takes a shop past a limit, before any memory is spent on it. */
public final class InputSizeGuard {
  /** What a token takes at the peak of parsing, with its nodes and its share of the model. */
  private static final long BYTES_PER_TOKEN = 500;

  private static final long BYTES_PER_LINE = 32;
  private static final long BYTES_PER_CHARACTER = 6;
  private static final int ALWAYS_FITS = 100_000;

  private long characters;
  private long steps;
  private long bytes;

  /** Counts one more of the shop's texts, and tells why it must not be parsed. */
  public Optional<String> refusal(String text) {
    characters += text.length();
    if (characters < ALWAYS_FITS) {
      return Optional.empty();
    }
    if (text.length() > ShopLimits.MAX_FILE_BYTES) {
      return Optional.of(ShopLimits.FILE_TOO_LARGE);
    }
    long tokens = 0;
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
    bytes +=
        tokens * BYTES_PER_TOKEN + lines * BYTES_PER_LINE + text.length() * BYTES_PER_CHARACTER;
    return steps > ShopLimits.MAX_OPERATIONS
        ? Optional.of(ShopLimits.tooManyOperations(steps))
        : ShopLimits.tooLargeForHeap(bytes);
  }
}
