package org.shopwright.importers.cells;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the hours of a shift: "06:00", "2 PM", "6-14", "06:00-12:00, 12:30-14:30". */
public final class TimesOfDay {
  private static final String CLOCK = "\\d\\d?(?:[:.]\\d\\d(?::00)?)? ?(?:[ap]m)?";
  private static final Pattern RANGE =
      Pattern.compile("(" + CLOCK + ") ?(?:[-–—]|to) ?(" + CLOCK + ")");
  private static final Pattern RANGES = Pattern.compile("(?:" + RANGE + "[,;/&+ ]*)++");
  private static final Pattern PARTS =
      Pattern.compile("(\\d\\d?)(?:[:.]([0-5]\\d)(?::00)?)? ?([ap]m)?");
  private static final int DAY = 24 * 60;

  private TimesOfDay() {}

  /** Whether the cell is a time that could not be a mere number. */
  public static boolean isClock(Cell cell) {
    return cell.value().matches(CLOCK) && cell.value().matches(".*[:m].*");
  }

  /** The start and the end of each stretch; none if the cell holds anything else. */
  public static List<List<Cell>> ranges(Cell cell) {
    return RANGES.matcher(cell.value()).matches()
        ? RANGE
            .matcher(cell.value())
            .results()
            .map(range -> List.of(cell.piece(range.group(1)), cell.piece(range.group(2))))
            .toList()
        : List.of();
  }

  /** The minutes since midnight, up to 24:00. */
  public static int minute(Cell cell) {
    Matcher parts = PARTS.matcher(cell.value());
    if (parts.matches()) {
      int hour = Integer.parseInt(parts.group(1));
      if (parts.group(3) != null && hour <= 12) {
        hour = hour % 12 + ("pm".equals(parts.group(3)) ? 12 : 0);
      }
      int minute = 60 * hour + (parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)));
      if (minute <= DAY) {
        return minute;
      }
    }
    throw cell.bad("is not a time of day such as 06:00");
  }
}
