package org.shopwright.importers.layouts;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shopwright.importers.cells.ColumnTitle;
import org.shopwright.importers.cells.TableColumn;
import org.shopwright.importers.options.ImportOptions.Unit;

/** Parts the headers of a matrix into a name and a unit. */
final class MatrixHeaders {
  private static final Pattern UNIT =
      Pattern.compile(
          "[ _]?[(\\[][^()\\[\\]]*[)\\]]$|[ _](?i:mins?|minutes|hours|hrs|secs?|seconds)$");
  private static final Pattern TIME_WORDS =
      Pattern.compile(
          "(?i)^(processing[ _]?)?(time|duration)[ _]+(on |at |for |of |in )?(?=\\p{L})|[ _]+(processing[ _]?)?(time|duration)$");

  private MatrixHeaders() {}

  /** "Saw" for "Saw (min)" or "Time on Saw". */
  static String machineName(TableColumn column) {
    String name =
        unitOf(column.text()).isEmpty()
            ? column.text()
            : UNIT.matcher(column.text()).replaceFirst("");
    return TIME_WORDS.matcher(name).replaceFirst("");
  }

  /** The M of "Press M" is no minute. */
  private static Optional<Unit> unitOf(String header) {
    Matcher suffix = UNIT.matcher(header);
    return suffix.find() && suffix.start() > 0
        ? Optional.<Unit>ofNullable(ColumnTitle.of(suffix.group()).unit())
        : Optional.empty();
  }

  /** A column without a unit has that of the table's title or corner. */
  static List<TableColumn> withUnits(List<TableColumn> columns, HeaderRow head) {
    Optional<Unit> common =
        head.captions().stream()
            .flatMap(caption -> unitOf(" " + caption.replace(":", "")).stream())
            .findFirst();
    return columns.stream()
        .map(
            it ->
                new TableColumn(
                    it.index(),
                    it.text(),
                    it.title().withUnit(unitOf(it.text()).or(() -> common).orElse(null))))
        .toList();
  }
}
