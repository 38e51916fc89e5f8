package org.shopwright.importers.cells;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.options.ImportOptions.Clock;
import org.shopwright.importers.options.ImportOptions.Dates;
import org.shopwright.importers.options.ImportOptions.Unit;

/**
 * A header cell taken apart: "Planned run time (min)" has the key "runtime" and the unit minutes.
 *
 * @param key its significant words, in lower case and joined
 * @param saysName whether it ends in "name" or "description", so that it holds no sequence numbers
 * @param dates the order that a pattern such as "dd/mm/yyyy" gives
 * @param clock what a pattern such as "mm:ss" gives
 */
public record ColumnTitle(
    String key,
    boolean saysName,
    @Nullable Unit unit,
    @Nullable Dates dates,
    @Nullable Clock clock) {

  private static final int LONGEST = 80;
  private static final Set<String> FILLERS =
      Set.of(
          "in", "of", "the", "planned", "estimated", "est", "standard", "std", "required", "req");
  private static final Pattern NAME = Pattern.compile("(?<=..)(names?|description|desc)$");
  private static final Pattern NUMBER = Pattern.compile("(?<=..)(numbers?|num|nr|no|ids?|codes?)$");
  private static final Pattern DATE_PATTERN =
      Pattern.compile("\\b(d{1,2}|m{1,2}|y{2,4})[-/.](d{1,2}|m{1,2})[-/.](d{1,2}|y{2,4})\\b");
  private static final Pattern CLOCK_PATTERN = Pattern.compile("\\b(hh?:mm(:ss)?|mm?:ss)\\b");
  private static final Pattern WORD_START = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern BRACKETED_HOURS = Pattern.compile("[(\\[]std\\.?[)\\]]");
  private static final Pattern MARKS = Pattern.compile("\\p{M}");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

  public static ColumnTitle of(String cell) {
    if (cell.chars().allMatch(Character::isDigit)) {
      return new ColumnTitle(cell, false, null, null, null);
    }
    String text = cell.length() > LONGEST ? "" : Normalizer.normalize(cell, Normalizer.Form.NFKD);
    text = WORD_START.matcher(MARKS.matcher(text).replaceAll("")).replaceAll(" ");
    text = text.toLowerCase(Locale.ROOT);
    Matcher date = DATE_PATTERN.matcher(text);
    Dates dates = date.find() ? order(date.group().charAt(0)) : null;
    Matcher time = CLOCK_PATTERN.matcher(date.replaceAll(" "));
    Clock clock = time.find() ? (time.group().startsWith("h") ? Clock.HOURS : Clock.MINUTES) : null;
    text = BRACKETED_HOURS.matcher(time.replaceAll(" ")).replaceAll(" h ");
    Unit unit = null;
    StringBuilder key = new StringBuilder();
    for (String word : BETWEEN_WORDS.split(text.replace("/", " per "))) {
      if (unit == null && Units.of(word) != null) {
        unit = Units.of(word);
      } else if (!FILLERS.contains(word)) {
        key.append(word);
      }
    }
    Matcher name = NAME.matcher(key);
    boolean saysName = name.find();
    return new ColumnTitle(
        NUMBER.matcher(name.replaceAll("")).replaceAll(""), saysName, unit, dates, clock);
  }

  private static Dates order(char first) {
    return first == 'd' ? Dates.DMY : first == 'm' ? Dates.MDY : Dates.YMD;
  }

  public ColumnTitle withUnit(@Nullable Unit other) {
    return new ColumnTitle(key, saysName, other, dates, clock);
  }

  /** Whether it is nothing but a unit, as in a row of units below the header. */
  public boolean isUnitOnly() {
    return (unit != null || clock != null) && (key.isEmpty() || key.startsWith("per"));
  }
}
