package org.shopwright.importers.orders;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ShopDraft.DraftMachine;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.report.Phrasing;

/** Splits a cell into its alternative machines, and remembers all machines. */
final class MachineCells {
  /** What stands in brackets belongs to its name: "Lathe (large, old)". */
  private static final Pattern USUAL =
      Pattern.compile("(?:[,;|/\\n]| (?:or|OR|Or) )(?![^()]{0,80}\\))");

  private static final Pattern PLACEHOLDER = Pattern.compile("(?i)n/a|n\\.a\\.|tbd|\\?+");
  private static final Pattern DIGITS = Pattern.compile("\\d.*");
  private static final int MOST_LISTED = 5;

  private final @Nullable String chosen;
  private final Pattern separator;
  private final ImportFindings notes;
  private final Map<String, List<String>> byCell = new HashMap<>();
  private final Map<String, DraftMachine> machines = new HashMap<>();

  MachineCells(@Nullable String separators, ImportFindings notes) {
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

  List<String> read(Cell cell) {
    return byCell.computeIfAbsent(cell.text(), text -> split(cell));
  }

  /** The names in a text, without any check. */
  List<String> alternatives(String text) {
    return Arrays.stream(separator.split(text))
        .map(name -> name.replace('\n', ' ').strip())
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  private List<String> split(Cell cell) {
    cell.requireNoError();
    List<String> names = alternatives(cell.text());
    if (names.isEmpty() || PLACEHOLDER.matcher(cell.text()).matches()) {
      throw cell.bad("names no machine");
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
    names.forEach(name -> machines.putIfAbsent(name, new DraftMachine(name, cell.place())));
    return names;
  }

  /** Every machine that has been read, by name. */
  List<DraftMachine> machines() {
    return machines.values().stream()
        .sorted((a, b) -> NameOrder.compare(a.name(), b.name()))
        .toList();
  }
}
