package org.shopwright.language.text;

import java.text.Normalizer;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names as they are written in a shop's text. */
public final class Names {
  /** The only words that need quotes to be names: each could also continue the step before. */
  public static final Set<String> RESERVED = Set.of("on", "or", "each", "nonstop");

  private static final int LONGEST_SHOWN = 80;

  private Names() {}

  /** Writes a name, in quotes only where it needs them. A line break becomes a space. */
  public static String quote(String name) {
    return isWord(name) && !RESERVED.contains(name) ? name : inQuotes(name);
  }

  /** Writes a name for a line's {@code with}, where some words would make {@code with} a job. */
  public static String afterWith(String name) {
    return Set.of("step", "done", "started", "stopped").contains(name)
        ? inQuotes(name)
        : quote(name);
  }

  /** Writes a name in quotes. */
  public static String inQuotes(String name) {
    String escaped = name.replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + escaped.replace('\n', ' ').replace('\r', ' ') + '"';
  }

  /** Reads a name as written. Names that look alike, however they were typed, become equal. */
  public static String unquote(String written) {
    if (written.isEmpty()) {
      return written;
    }
    char first = written.charAt(0);
    if (!Characters.isDoubleQuote(first) && !Characters.isSingleQuote(first)) {
      return normalize(written);
    }
    char last = written.charAt(written.length() - 1);
    boolean closed = Characters.isDoubleQuote(last) || Characters.isSingleQuote(last);
    int end = closed ? written.length() - 1 : written.length();
    StringBuilder name = new StringBuilder(written.length());
    for (int i = 1; i < end; i++) {
      boolean escapes = written.charAt(i) == '\\' && i + 1 < end && isEscaped(written, i + 1);
      name.append(written.charAt(escapes ? ++i : i));
    }
    return normalize(name.toString());
  }

  /** The name that a text stands for: accents composed, and every kind of space a plain one. */
  public static String normalize(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= '\u00A0') {
        StringBuilder plain = new StringBuilder(name.length());
        name.chars().forEach(c -> plain.append(Character.isSpaceChar(c) ? ' ' : (char) c));
        return Normalizer.normalize(plain, Normalizer.Form.NFC);
      }
    }
    return name;
  }

  /** A name for a message. */
  public static String shown(@Nullable String name) {
    return name == null ? "?" : shortened(quote(name), LONGEST_SHOWN);
  }

  /** A piece of the text for a message. */
  public static String cited(String text) {
    return '`' + shortened(text, LONGEST_SHOWN) + '`';
  }

  /**
   * A text of at most so many UTF-16 units, and an ellipsis if it was cut. No character is split.
   */
  public static String shortened(String text, int most) {
    if (text.length() <= most) {
      return text;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most) + '…';
  }

  private static boolean isEscaped(String written, int index) {
    return written.charAt(index) == '\\' || written.charAt(index) == '"';
  }

  private static boolean isWord(String name) {
    return !name.isEmpty()
        && Characters.startsName(name.codePointAt(0))
        && name.codePoints().allMatch(Characters::continuesName);
  }
}
