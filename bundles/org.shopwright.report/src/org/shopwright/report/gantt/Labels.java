package org.shopwright.report.gantt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.shopwright.report.Phrasing;

/** Shortens names to the room that they have, so that labels never overlap. */
public final class Labels {
  private static final String ELLIPSIS = "…";
  private static final int FEWEST_LETTERS = 2;
  private static final int MOST_LETTERS = 200;
  private static final int LONG_NUMBER = 4;

  private final List<String> names;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, Integer> lastDigits = new HashMap<>();

  /** For the names of all jobs, or of all machines, which must be told apart. */
  public Labels(List<String> names) {
    this.names = names.stream().map(Phrasing::printable).toList();
    for (String name : this.names) {
      numbers.merge(number(name), 1, Integer::sum);
      lastDigits.merge(lastTwo(number(name)), 1, Integer::sum);
    }
  }

  public String name(int index) {
    return names.get(index);
  }

  /**
   * A name that fits, or nothing. Order numbers differ at their end, so "SO-1042" becomes "1042"
   * and then "42", as long as that stays unique.
   */
  public String fitted(int index, int room, ToIntFunction<String> width) {
    String name = names.get(index);
    if (width.applyAsInt(name) <= room) {
      return name;
    }
    String number = number(name);
    if (number.isEmpty() || numbers.getOrDefault(number, 0) > 1) {
      return elided(name, room, width);
    }
    if (width.applyAsInt(number) <= room) {
      return number;
    }
    String end = lastTwo(number);
    boolean telling = number.length() >= LONG_NUMBER && lastDigits.getOrDefault(end, 0) == 1;
    return telling && width.applyAsInt(end) <= room ? end : "";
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

  private static String number(String name) {
    int start = name.length();
    while (start > 0 && Character.isDigit(name.charAt(start - 1))) {
      start--;
    }
    return name.substring(start);
  }

  private static String lastTwo(String number) {
    return number.substring(Math.max(0, number.length() - 2));
  }
}
