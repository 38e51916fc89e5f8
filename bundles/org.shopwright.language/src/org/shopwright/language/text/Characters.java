package org.shopwright.language.text;

/** The kinds of character in a shop's text, with the look-alikes that documents paste in. */
public final class Characters {
  private static final String INVISIBLE = "\u001A\u0085\u200B\u200E\u200F\u2060\uFEFF";
  private static final String DASHES = "-\u2010\u2011\u2012\u2013\u2014\u2212";
  private static final String DOUBLE_QUOTES = "\"“”„‟«»";
  private static final String SINGLE_QUOTES = "'‘’‚";
  private static final int ASCII = 128;

  private Characters() {}

  public static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || INVISIBLE.indexOf(c) >= 0;
  }

  public static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  public static boolean isDash(int c) {
    return DASHES.indexOf(c) >= 0;
  }

  public static boolean isDoubleQuote(int c) {
    return DOUBLE_QUOTES.indexOf(c) >= 0;
  }

  public static boolean isSingleQuote(int c) {
    return SINGLE_QUOTES.indexOf(c) >= 0;
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean startsName(int c) {
    return c == '_' || Character.isLetter(c);
  }

  /** Many scripts write their vowels as marks, and some need the joiners U+200C and U+200D. */
  public static boolean continuesName(int c) {
    if (startsName(c) || Character.isDigit(c)) {
      return true;
    }
    return c >= ASCII
        && (Character.getType(c) == Character.NON_SPACING_MARK
            || Character.getType(c) == Character.COMBINING_SPACING_MARK
            || c == 0x200C
            || c == 0x200D);
  }

  /** Replaces typographic dashes by {@code -}. */
  public static String withPlainDashes(String text) {
    String plain = text;
    for (int i = 1; i < DASHES.length(); i++) {
      plain = plain.replace(DASHES.charAt(i), '-');
    }
    return plain;
  }
}
