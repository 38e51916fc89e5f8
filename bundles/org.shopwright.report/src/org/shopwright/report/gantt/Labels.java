package org.shopwright.report.gantt;

import java.util.function.ToIntFunction;

/** Shortens names to the room that they have, so that labels never overlap. */
public final class Labels {
  private static final String ELLIPSIS = "…";
  private static final int FEWEST_LETTERS = 2;
  private static final int MOST_LETTERS = 200;

  private Labels() {}

  /**
   * A name for a bar. What tells "SO-1042" from its neighbours is its end, so a numbered name is
   * cut to its number, or to nothing: a part of a number would name another job.
   */
  public static String forBar(String name, int room, ToIntFunction<String> width) {
    if (width.applyAsInt(name) <= room) {
      return name;
    }
    int digits = name.length();
    while (digits > 0 && Character.isDigit(name.charAt(digits - 1))) {
      digits--;
    }
    if (digits == name.length()) {
      return elided(name, room, width);
    }
    String number = name.substring(digits);
    return width.applyAsInt(number) <= room ? number : "";
  }

  /** As much of the beginning of a text as fits, or nothing if that would be too little. */
  public static String elided(String text, int room, ToIntFunction<String> width) {
    if (width.applyAsInt(text) <= room) {
      return text;
    }
    String fitting = "";
    int letters = Math.min(MOST_LETTERS, text.codePointCount(0, text.length()));
    for (int kept = FEWEST_LETTERS; kept < letters; kept++) {
      String shortened = text.substring(0, text.offsetByCodePoints(0, kept)).strip() + ELLIPSIS;
      if (width.applyAsInt(shortened) > room) {
        break;
      }
      fitting = shortened;
    }
    return fitting;
  }
}
