package org.shopwright.importers.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads days of the week: "Monday", "Mon-Fri", "Mo, We", "weekdays". */
public final class Weekdays {
  private static final List<String> NAMES =
      List.of("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday");

  private Weekdays() {}

  /** The days as a calendar writes them, if the text names nothing else. */
  public static Optional<String> of(String text) {
    String value = text.toLowerCase(Locale.ROOT).replace(".", "").strip();
    if (value.matches("weekdays?|work ?days?")) {
      return Optional.of("mon-fri");
    }
    if (value.matches("weekends?|daily|all( days)?|every ?day")) {
      return Optional.of(value.startsWith("week") ? "sat-sun" : "mon-sun");
    }
    List<String> ranges = new ArrayList<>();
    for (String range :
        value.replaceAll(" ?[-–] ?| to ", "-").split("(?:[,;/|&+\\s]|\\band\\b)+")) {
      List<String> ends = Stream.of(range.split("-", -1)).map(Weekdays::day).toList();
      if (ends.contains("") || ends.size() > 2) {
        return Optional.empty();
      }
      ranges.add(String.join("-", ends));
    }
    return ranges.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", ranges));
  }

  private static String day(String word) {
    return NAMES.stream()
        .filter(name -> word.length() > 1 && name.startsWith(word))
        .map(name -> name.substring(0, 3))
        .findFirst()
        .orElse("");
  }
}
