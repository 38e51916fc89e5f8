package org.shopwright.importers.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.DurationCells;
import org.shopwright.importers.cells.MachineCells;
import org.shopwright.importers.draft.ImportFindings;

/** Takes a route apart: "Saw[3] -> Mill1[2] / Mill2[4]", "Saw:3, Mill:2" or "[(0, 3), (1, 2)]". */
final class RouteText {
  private static final String ARROW = "-+>|=>|[>→]";
  private static final String OUTSIDE_BRACKETS = "(?![^\\[\\]()]{0,80}[\\])])";
  private static final Pattern ARROWS = Pattern.compile("\\S ?(?:" + ARROW + ") ?[\\p{L}\\d(]");

  /** "Press > 100 t" is a name. */
  private static final Pattern SIZE = Pattern.compile("\\p{L}[^>]*(?<![-=])> ?\\d[^>\\[]*");

  private static final Pattern BY_ARROW = Pattern.compile(ARROW);
  private static final Pattern BY_MARK =
      Pattern.compile(
          "(?:[;\\n]|,(?!\\d++ ?(?:h|min|s)\\b)|(?<=[\\])]) ?[ -] ?(?!or |[/|]))"
              + OUTSIDE_BRACKETS);
  private static final Pattern BY_CHOICE = Pattern.compile("(?:[/|]| or )" + OUTSIDE_BRACKETS);
  private static final String TIME = "(\\d[\\d.,:]{0,20} ?[a-z\\d ]{0,12})";
  private static final List<Pattern> TIMED =
      List.of(
          Pattern.compile("(.{1,80}?) ?[\\[(] ?" + TIME + "[\\])]"),
          Pattern.compile("[\\[(] ?['\"]?([^,'\"]{1,80})['\"]?, ?" + TIME + "[\\])]"),
          Pattern.compile("(\\p{L}[^:=]{0,80}) ?[:=] ?" + TIME),
          Pattern.compile("(.{1,80}?) (\\d[\\d.,]{0,20} ?(?:h|min|s)(?:\\d\\d?(?:min)?)?)"));

  /** A machine on a route, and its time if the route has one. */
  record Stop(Cell machine, Optional<Cell> time) {}

  private RouteText() {}

  static boolean hasArrows(String text) {
    return (text.indexOf('>') > 0 || text.indexOf('→') > 0)
        && text.indexOf('<') < 0
        && ARROWS.matcher(text).find()
        && !SIZE.matcher(text).matches();
  }

  /** Whether a cell can be nothing but a route: it has arrows, or machines with times. */
  static boolean isRoute(Cell cell) {
    return hasArrows(cell.text())
        || !CellValues.isMoment(cell)
            && steps(cell).stream().flatMap(List::stream).allMatch(stop -> stop.time.isPresent());
  }

  /** Whether a cell has several names, as a route without times does. */
  static boolean isList(Cell cell) {
    return steps(cell).size() > 1;
  }

  /** Each step's choices. A time after the last choice counts for those that have none. */
  static List<List<Stop>> steps(Cell cell) {

    String text = cell.text();
    if (text.matches("(?s)\\[\\s*[\\[(].*[\\])]\\s*]")) {
      text = text.substring(1, text.length() - 1);
    } else if (MachineCells.inBrackets(text).isPresent() && !text.startsWith("(")) {
      text = String.join(";", new MachineCells(null, new ImportFindings()).pieces(text));
    }
    List<List<Stop>> steps = new ArrayList<>();
    for (String step : (hasArrows(text) ? BY_ARROW : BY_MARK).split(text)) {
      List<Stop> choices =
          Stream.of(BY_CHOICE.split(step))
              .filter(it -> !it.isBlank())
              .map(it -> stop(cell, it.strip()))
              .toList();
      if (!choices.isEmpty()) {
        Optional<Cell> last = choices.get(choices.size() - 1).time;
        steps.add(
            choices.stream().map(it -> new Stop(it.machine, it.time.or(() -> last))).toList());
      }
    }
    return steps;
  }

  private static Stop stop(Cell cell, String text) {
    for (Pattern pattern : TIMED) {
      Matcher timed = pattern.matcher(text);
      if (timed.matches() && DurationCells.isLength(cell.piece(timed.group(2)))) {
        return new Stop(cell.piece(timed.group(1)), Optional.of(cell.piece(timed.group(2))));
      }
    }
    return new Stop(cell.piece(text), Optional.empty());
  }

  /** The times in a list, split so that there are as many as wanted if that can be done. */
  static List<Cell> times(Cell cell, int wanted) {
    String text = MachineCells.inBrackets(cell.text()).orElse(cell.text());
    if (wanted > 1) {
      for (String separator : List.of(ARROW + "|[;/|\\n]", ", ", ",", " ")) {
        String[] parts = text.split(separator);
        if (parts.length == wanted) {
          return Stream.of(parts).map(cell::piece).toList();
        }
      }
    }
    return List.of(cell.piece(text));
  }
}
