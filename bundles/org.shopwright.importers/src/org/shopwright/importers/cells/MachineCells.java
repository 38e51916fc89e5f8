package org.shopwright.importers.cells;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.report.Phrasing;

/** Splits a cell into its alternative machines. */
public final class MachineCells {
  /** What stands in brackets belongs to its name: "Lathe (large, old)". */
  private static final Pattern USUAL =
      Pattern.compile("(?:[,;|/\\n，、；]| (?:or|OR|Or) )(?![^()]{0,80}\\))");

  private static final Pattern LIST =
      Pattern.compile("(?s)\\[([^\\[\\]]*)]|\\{([^{}]*)}|\\(([^()]*[,;][^()]*)\\)");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");

  /** "1 2 3" and "M1 M2" are lists, while "Mill 1" is a name. */
  private static final Pattern NUMBERED = Pattern.compile("([A-Za-z_-]*)\\d+( \\1\\d+)++");

  private static final Pattern PLACEHOLDER = Pattern.compile("(?i)n/a|n\\.a\\.|tbd|\\?+");
  private static final Pattern DIGITS = Pattern.compile("\\d.*");
  private static final int MOST_LISTED = 5;

  private final @Nullable String chosen;
  private final Pattern separator;
  private final ImportFindings notes;
  private final Map<String, List<String>> byCell = new HashMap<>();

  public MachineCells(@Nullable String separators, ImportFindings notes) {
    this.chosen = separators;
    this.notes = notes;
    if (separators == null) {
      separator = USUAL;
    } else if (separators.isEmpty() || ImportOptions.NONE.equals(separators)) {
      separator = Pattern.compile("(?!)");
    } else {
      separator =
          Pattern.compile(
              separators
                  .codePoints()
                  .mapToObj(c -> Pattern.quote(Character.toString(c)))
                  .collect(Collectors.joining("|")));
    }
  }

  public List<String> read(Cell cell) {
    return byCell.computeIfAbsent(cell.text(), text -> split(cell));
  }

  /** The names in a text, without any check. */
  public List<String> alternatives(String text) {
    return pieces(text).stream().distinct().toList();
  }

  /** The same with repeats, for a list of times. */
  public List<String> pieces(String text) {
    Optional<String> listed =
        ImportOptions.NONE.equals(chosen) ? Optional.empty() : inBrackets(text);
    String inner = listed.orElse(text);
    if (listed.isPresent() && QUOTED.matcher(inner).lookingAt()) {
      return QUOTED
          .matcher(inner)
          .results()
          .map(it -> it.group(it.group(1) == null ? 2 : 1).strip())
          .filter(name -> !name.isEmpty())
          .toList();
    }
    boolean isSpaced =
        chosen == null
            && (NUMBERED.matcher(inner).matches()
                || listed.isPresent() && inner.matches("[\\w.-]*\\d( [\\w.-]*\\d)++"));
    return Arrays.stream(isSpaced ? inner.split(" ") : separator.split(inner))
        .map(name -> name.replace('\n', ' ').strip())
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** What stands in the brackets of a list such as [1, 2]. */
  public static Optional<String> inBrackets(String text) {
    return LIST.matcher(text).matches()
        ? Optional.of(text.substring(1, text.length() - 1).strip())
        : Optional.empty();
  }

  private List<String> split(Cell cell) {
    cell.requireNoError();
    List<String> names = alternatives(cell.text());
    if (names.isEmpty() || PLACEHOLDER.matcher(cell.text()).matches()) {
      throw cell.bad("names no machine");
    }
    boolean hasWords =
        inBrackets(cell.text())
            .filter(it -> it.contains(" ") && it.equals(names.get(0)))
            .isPresent();
    if (hasWords && chosen == null) {
      throw cell.ambiguous(
          "can be one machine, or a list with spaces",
          "--alternatives \" \" for a list, or --alternatives , for one");
    }
    if (names.size() > 1 && chosen == null) {
      if (!DIGITS.matcher(names.get(0)).matches()
          && names.stream().anyMatch(name -> name.matches("\\d+"))) {
        throw cell.ambiguous(
            "can be one machine, or several whose names are cut short",
            "--alternatives none, or write each name in full");
      }
      if (notes.isFirst("alternatives")) {
        notes.info(
            ImportCode.ASSUMED,
            cell.place(),
            cell.says(
                "is read as a choice between "
                    + Phrasing.list(names.stream().map(Cell::quoted).toList(), MOST_LISTED)
                    + "; --alternatives none keeps such cells whole"));
      }
    }

    return names;
  }
}
