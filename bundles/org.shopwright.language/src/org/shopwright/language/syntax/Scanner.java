package org.shopwright.language.syntax;

import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.text.Characters;

/** Cuts a text into tokens, one at a time. It takes any text. */
final class Scanner {
  private static final Set<String> DAYS = Set.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");
  private static final int NONE = -1;

  private final String text;
  private int start;
  private int end;

  Scanner(String text) {
    this.text = text;
  }

  /** Moves to the next token and returns its kind, or null at the end of the text. */
  @Nullable TokenKind next() {
    while (end < text.length() && Characters.isSpace(text.charAt(end))) {
      end++;
    }
    start = end;
    return start < text.length() ? token(text.codePointAt(start)) : null;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  boolean is(String word) {
    return end - start == word.length() && text.startsWith(word, start);
  }

  private TokenKind token(int first) {
    if (Characters.startsName(first)) {
      return word();
    }
    if (Characters.isDigit(first)) {
      return numeric();
    }
    if (Characters.isDoubleQuote(first) || Characters.isSingleQuote(first)) {
      return quoted(first);
    }
    if (first == '/' && at(start + 1) == '*') {
      int close = text.indexOf("*/", start + 2);
      return upTo(close < 0 ? text.length() : close + 2, TokenKind.COMMENT);
    }
    if (first == '#' || first == '/' && at(start + 1) == '/') {
      int lineEnd = skip(start, c -> !Characters.isLineEnd(c));
      return upTo(lineEnd, first == '#' ? TokenKind.JUNK : TokenKind.COMMENT);
    }
    if (Characters.isDash(first)) {
      boolean isSign = Characters.isDigit(at(start + 1)) && at(digits(start + 1)) != ':';
      return isSign ? number(start + 1) : upTo(start + 1, TokenKind.PUNCTUATION);
    }
    boolean known = "{},+".indexOf(first) >= 0;
    return upTo(start + Character.charCount(first), known ? TokenKind.PUNCTUATION : TokenKind.JUNK);
  }

  private TokenKind word() {
    end = skip(start, Characters::continuesName);
    return isJoined(end) && !isDayRange() ? oddName() : TokenKind.WORD;
  }

  /** Also {@code Mon-Fri} and {@code monday-friday}, so that each day gets its own advice. */
  private boolean isDayRange() {
    return Characters.isDash(at(end))
        && (isDay(start, end) || isDay(end + 1, skip(end + 1, Characters::continuesName)));
  }

  private boolean isDay(int from, int to) {
    String word = text.substring(from, to).toLowerCase(Locale.ROOT);
    return DAYS.contains(word) || word.endsWith("day") && DAYS.stream().anyMatch(word::startsWith);
  }

  private boolean isJoined(int index) {
    int c = at(index);
    return (Characters.isDash(c) || c == '.' || c == '/')
        && Characters.continuesName(at(index + 1));
  }

  private TokenKind oddName() {
    while (isJoined(end)) {
      end = skip(end + 1, Characters::continuesName);
    }
    return TokenKind.ODD_NAME;
  }

  private TokenKind numeric() {
    int first = digits(start);
    if (at(first) == ':' && Characters.isDigit(at(first + 1))) {
      return upTo(clock(start), TokenKind.CLOCK);
    }
    if (isJoined(first) && Characters.isDigit(at(first + 1))) {
      int second = digits(first + 1);
      if (isJoined(second) && Characters.isDigit(at(second + 1))) {
        int third = digits(second + 1);
        boolean hasTime = at(third) == 'T' && Characters.isDigit(at(third + 1));
        return upTo(hasTime ? clock(third + 1) : third, TokenKind.DATE);
      }
    }
    return number(start);
  }

  private int clock(int from) {
    int index = digits(from);
    while (at(index) == ':' && Characters.isDigit(at(index + 1))) {
      index = digits(index + 1);
    }
    return index;
  }

  /** A decimal comma belongs to the number too, so that validation can explain it. */
  private TokenKind number(int from) {
    boolean hasLetters = false;
    end = from - 1;
    do {
      int digits = digits(end + 1);
      end = skip(digits, Characters::continuesName);
      hasLetters |= end > digits;
    } while ((at(end) == '.' || at(end) == ',') && Characters.isDigit(at(end + 1)));
    return isJoined(end) ? oddName() : hasLetters ? TokenKind.DURATION : TokenKind.NUMBER;
  }

  private TokenKind quoted(int open) {
    int close = closingQuote(open);
    if (close != NONE) {
      return upTo(
          close + 1, Characters.isDoubleQuote(open) ? TokenKind.QUOTED : TokenKind.ODD_NAME);
    }
    int wordEnd = skip(start + 1, c -> !Characters.isSpace(c) && "{},".indexOf(c) < 0);
    return upTo(wordEnd, TokenKind.ODD_NAME);
  }

  /**
   * A straight quote is closed by a straight one, so that its name may hold typographic quotes.
   * Only where the line has none does another kind serve, or one that a backslash escapes.
   */
  private int closingQuote(int open) {
    boolean isDouble = Characters.isDoubleQuote(open);
    int fallback = NONE;
    for (int index = start + 1;
        index < text.length() && !Characters.isLineEnd(at(index));
        index++) {
      int c = at(index);
      if (c == '\\' && (at(index + 1) == '\\' || at(index + 1) == '"')) {
        index++;
        fallback = fallback == NONE && isDouble && at(index) == '"' ? index : fallback;
      } else if (isDouble ? Characters.isDoubleQuote(c) : Characters.isSingleQuote(c)) {
        if (open != '"' || c == '"') {
          return index;
        }
        fallback = fallback == NONE ? index : fallback;
      }
    }
    return fallback;
  }

  private TokenKind upTo(int tokenEnd, TokenKind kind) {
    end = tokenEnd;
    return kind;
  }

  private int digits(int from) {
    return skip(from, Characters::isDigit);
  }

  private int skip(int from, IntPredicate wanted) {
    int index = from;
    while (index < text.length() && wanted.test(text.codePointAt(index))) {
      index += Character.charCount(text.codePointAt(index));
    }
    return index;
  }

  private int at(int index) {
    return index < text.length() ? text.codePointAt(index) : 0;
  }
}
