package org.shopwright.language.syntax;

import java.util.Arrays;
import java.util.Collection;
import org.shopwright.language.text.Characters;
import org.shopwright.language.text.Span;
import org.shopwright.report.SourceId;

/** The tokens of a text, comments included and white space left out. It is immutable. */
public final class Tokens {
  private static final TokenKind[] KINDS = TokenKind.values();

  private final SourceId source;
  private final String text;
  private byte[] kinds = new byte[64];
  private int[] starts = new int[kinds.length];
  private int[] ends = new int[kinds.length];
  private int size;

  private Tokens(SourceId source, String text) {
    this.source = source;
    this.text = text;
  }

  /** Scans a text, or a piece of one, that is in no file. */
  public static Tokens scan(String text) {
    return scan(SourceId.UNNAMED, text);
  }

  static Tokens scan(SourceId source, String text) {
    Tokens tokens = new Tokens(source, text);
    Scanner scanner = new Scanner(text);
    for (TokenKind kind = scanner.next(); kind != null; kind = scanner.next()) {
      tokens.add(kind, scanner.start(), scanner.end());
    }
    return tokens;
  }

  public SourceId source() {
    return source;
  }

  /** The whole text. */
  public String text() {
    return text;
  }

  public String text(int index) {
    return text.substring(starts[index], ends[index]);
  }

  public int size() {
    return size;
  }

  public TokenKind kind(int index) {
    return KINDS[kinds[index]];
  }

  public int start(int index) {
    return starts[index];
  }

  public int end(int index) {
    return ends[index];
  }

  public Span span(int index) {
    return between(starts[index], ends[index]);
  }

  /** The span between two offsets of this text. */
  public Span between(int start, int end) {
    return Span.between(source, start, end);
  }

  /** Whether there is such a token and it reads exactly so. Every kind of dash reads as one. */
  public boolean is(int index, String word) {
    if (index < 0 || index >= size || ends[index] - starts[index] != word.length()) {
      return false;
    }
    return text.startsWith(word, starts[index])
        || word.equals("-") && Characters.isDash(text.charAt(starts[index]));
  }

  public boolean isAny(int index, Collection<String> words) {
    for (String word : words) {
      if (is(index, word)) {
        return true;
      }
    }
    return false;
  }

  /** The token that holds an offset, else the first one after it, else {@link #size}. */
  public int indexAt(int offset) {
    int found = Arrays.binarySearch(ends, 0, size, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The first token after this one that is no comment, or {@link #size}. */
  public int next(int index) {
    int next = Math.min(index + 1, size);
    while (next < size && kind(next) == TokenKind.COMMENT) {
      next++;
    }
    return next;
  }

  /** The last token before this one that is no comment, or -1. */
  public int previous(int index) {
    int previous = index - 1;
    while (previous >= 0 && kind(previous) == TokenKind.COMMENT) {
      previous--;
    }
    return previous;
  }

  /** Whether a token is the first on its line. The end of the text counts as one. */
  public boolean startsLine(int index) {
    if (index <= 0 || index >= size) {
      return true;
    }
    for (int offset = ends[index - 1]; offset < starts[index]; offset++) {
      if (Characters.isLineEnd(text.charAt(offset))) {
        return true;
      }
    }
    return false;
  }

  private void add(TokenKind kind, int start, int end) {
    if (size == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * size);
      starts = Arrays.copyOf(starts, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
    }
    kinds[size] = (byte) kind.ordinal();
    starts[size] = start;
    ends[size++] = end;
  }
}
