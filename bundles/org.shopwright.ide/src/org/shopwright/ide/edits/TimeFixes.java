package org.shopwright.ide.edits;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Fix;
import org.shopwright.language.Analysis;
import org.shopwright.language.clauses.ValueKind;
import org.shopwright.language.model.InvalidValueException;
import org.shopwright.language.model.ValueParser;
import org.shopwright.language.syntax.GrammarPosition;
import org.shopwright.language.syntax.Keywords;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.Tokens;

/** Respells a time or date as the language writes it. Where it can mean two things, offers both. */
final class TimeFixes {
  private static final Pattern PART = Pattern.compile("([\\d.]+)(\\p{L}*)");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\p{L}*)");
  private static final Pattern DATE = Pattern.compile("(\\d{1,4})[-./](\\d\\d?)[-./](\\d{1,4})");
  private static final Map<String, String> NEXT_UNIT =
      Map.of("d", "h", "h", "min", "min", "s", "m", "s");
  private static final List<String> UNITS = List.of("h", "min", "s");

  private TimeFixes() {}

  /** {@code 1:30} where a duration belongs. */
  static List<Fix> ofClock(Analysis analysis, int token) {
    Tokens tokens = analysis.syntax().tokens();
    boolean takesDuration =
        analysis.syntax().expectedAt(tokens.start(token)).stream()
            .filter(GrammarPosition::isAmount)
            .anyMatch(at -> at.value() == ValueKind.DURATION || at.value() == ValueKind.REAL_TIME);
    boolean mayHaveUnits =
        analysis.timeFormat().hasUnits()
            || analysis.times().written().stream().allMatch(time -> time.text().matches("0?"));
    String[] parts = tokens.text(token).split(":");
    if (!takesDuration || !mayHaveUnits || parts.length > UNITS.size()) {
      return List.of();
    }
    List<String> readings = new ArrayList<>();
    for (int first = 0; first + parts.length <= UNITS.size(); first++) {
      StringBuilder reading = new StringBuilder();
      for (int part = 0; part < parts.length; part++) {
        String number = parts[part].replaceFirst("^0+", "");
        reading.append(number.isEmpty() ? "" : number + UNITS.get(first + part));
      }
      readings.add(reading.isEmpty() ? "0" : reading.toString());
    }
    return changes(tokens, token, readings.stream());
  }

  /** A decimal comma, a unit that is spelt out, or a last number without its unit. */
  static List<Fix> ofAmount(Analysis analysis, int offset) {
    Tokens tokens = analysis.syntax().tokens();
    int token = tokens.indexAt(offset);
    if (!isAmount(analysis.syntax(), token)) {
      return List.of();
    }
    String text = tokens.text(token);
    List<String> readings = new ArrayList<>();
    if (THOUSANDS.matcher(text).matches()) {
      readings.add(text.replace(",", ""));
    }
    readings.add(text.replace(',', '.'));
    return changes(
        tokens, token, readings.stream().map(TimeFixes::withUnits).filter(TimeFixes::isReadable));
  }

  /** A plain number in a shop with units. */
  static List<Fix> addUnit(Analysis analysis, int offset) {
    Tokens tokens = analysis.syntax().tokens();
    int token = tokens.indexAt(offset);
    return isAmount(analysis.syntax(), token)
            && analysis.timeFormat().hasUnits()
            && ValueParser.isPlain(tokens.text(token))
        ? changes(tokens, token, Stream.of("min", "h", "s").map(tokens.text(token)::concat))
        : List.of();
  }

  /** A date with points or slashes, or with its year last. */
  static List<Fix> ofDate(Analysis analysis, int offset) {
    Tokens tokens = analysis.syntax().tokens();
    int token = tokens.indexAt(offset);
    Matcher date = DATE.matcher(token < tokens.size() ? tokens.text(token) : "");
    if (!date.matches()) {
      return List.of();
    }
    Stream<String> yearFirst = date(date.group(1), date.group(2), date.group(3));
    Stream<String> dayFirst = date(date.group(3), date.group(2), date.group(1));
    Stream<String> monthFirst = date(date.group(3), date.group(1), date.group(2));
    return changes(tokens, token, Stream.concat(yearFirst, Stream.concat(dayFirst, monthFirst)));
  }

  private static Stream<String> date(String year, String month, String day) {
    try {
      return Stream.of(
              LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day)))
          .filter(date -> year.length() == 4)
          .map(LocalDate::toString);
    } catch (DateTimeException noSuchDay) {
      return Stream.empty();
    }
  }

  private static String withUnits(String text) {
    StringBuilder written = new StringBuilder();
    String unit = "";
    Matcher part = PART.matcher(text);
    while (part.find()) {
      String word = part.group(2);
      unit =
          word.isEmpty() ? NEXT_UNIT.getOrDefault(unit, "") : Keywords.unitFor(word).orElse(word);
      part.appendReplacement(written, part.group(1) + unit);
    }
    return part.appendTail(written).toString();
  }

  private static boolean isAmount(Syntax syntax, int token) {
    GrammarPosition position = token < syntax.tokens().size() ? syntax.position(token) : null;
    return position != null && position.isAmount();
  }

  private static boolean isReadable(String text) {
    try {
      ValueParser.amount(text);
      return true;
    } catch (InvalidValueException stillWrong) {
      return false;
    }
  }

  private static List<Fix> changes(Tokens tokens, int token, Stream<String> readings) {
    return readings
        .distinct()
        .filter(meant -> !tokens.is(token, meant))
        .map(
            meant ->
                new Fix("Change to " + meant, List.of(Edit.replace(tokens.span(token), meant))))
        .toList();
  }
}
