package org.shopwright.importers.orders;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ShopDraft.DraftResource;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.table.TableRow;
import org.shopwright.language.text.Names;

/** Reads the people and tools of a row, and remembers all of them. */
final class ResourceCells {
  private static final String OUTSIDE_BRACKETS = "(?![^()]{0,80}\\))";
  private static final Pattern PEOPLE_TOGETHER =
      Pattern.compile("(?:[+&]| (?i:and) )" + OUTSIDE_BRACKETS);
  private static final Pattern TOOLS_TOGETHER =
      Pattern.compile("(?:[+&;\\n]|,(?!\\d)| (?i:and) )" + OUTSIDE_BRACKETS);
  private static final Pattern NOBODY =
      Pattern.compile("(?i)n/a|n\\.a\\.|tbd|\\?+|none|no|any|0|unassigned|#([A-Z/0]+[!?]|N/A|NV)");
  private static final Pattern COUNT_OR_FLAG =
      Pattern.compile("\\d\\d?|\\d+[.,:]\\d+|yes|no|y|n|x|true|false");

  private final TableHeader header;
  private final MachineCells machines;
  private final boolean keepsWhole;
  private final ImportFindings notes;
  private final Set<String> taken = new HashSet<>();

  /** By keyword and the name in the table. */
  private final Map<List<String>, DraftResource> declared = new HashMap<>();

  ResourceCells(
      TableHeader header, MachineCells machines, ImportOptions options, ImportFindings notes) {
    this.header = header;
    this.machines = machines;
    this.notes = notes;
    keepsWhole = ImportOptions.NONE.equals(options.alternatives());
    if (Synonyms.RESOURCES.stream().anyMatch(header::has)) {
      header
          .cells(header.body(), List.of(Column.MACHINE))
          .map(Cell::text)
          .distinct()
          .forEach(
              text ->
                  machines.alternatives(text).forEach(name -> taken.add(Names.normalize(name))));
    }
  }

  /** Whether a cell counts people or hours, or says yes or no. */
  static boolean isNoName(Cell cell) {
    return COUNT_OR_FLAG.matcher(cell.value()).matches();
  }

  /** The text after a row's {@code with}; empty if it names nobody and nothing. */
  String read(TableRow row) {
    Set<String> needs = new LinkedHashSet<>();
    for (Column column : Synonyms.RESOURCES) {
      header
          .cell(row, column)
          .filter(cell -> !NOBODY.matcher(cell.text()).matches())
          .ifPresent(cell -> needs.addAll(read(cell, column)));
    }
    return String.join(", ", needs);
  }

  /** People, tools and groups, each by name. */
  List<DraftResource> resources() {
    List<String> order = List.of("operator", "tool", "group");
    return declared.values().stream()
        .sorted(
            Comparator.<DraftResource>comparingInt(it -> order.indexOf(it.keyword()))
                .thenComparing(DraftResource::name, NameOrder::compare))
        .toList();
  }

  private List<String> read(Cell cell, Column column) {
    if (notes.isFirst(column.id())) {
      notes.info(
          ImportCode.ASSUMED,
          cell.place(),
          "column %s is read as the %s that a step needs, so steps with one name never run at once; to leave it out, give --column %s=none"
              .formatted(
                  cell.field().label(), column == Column.TOOL ? "tool" : "person", column.id()));
    }
    Pattern together = column == Column.TOOL ? TOOLS_TOGETHER : PEOPLE_TOGETHER;
    List<String> needs = new ArrayList<>();
    for (String part : keepsWhole ? List.of(cell.text()) : List.of(together.split(cell.text()))) {
      List<String> members =
          alternatives(part).stream()
              .map(name -> declare(column.id(), name, "", cell))
              .distinct()
              .sorted(NameOrder::compare)
              .toList();
      if (members.size() > 1) {
        String list =
            members.stream().map(Names::quote).collect(Collectors.joining(", ", " { ", " }"));
        needs.add(Names.quote(declare("group", String.join(" or ", members), list, cell)));
      } else {
        members.forEach(name -> needs.add(Names.quote(name)));
      }
    }
    boolean isSplit = needs.size() > 1 || alternatives(cell.text()).size() > 1;
    if (isSplit && notes.isFirst("several of " + column.id())) {
      notes.info(
          ImportCode.ASSUMED,
          cell.place(),
          cell.says(
              "is read as `with "
                  + String.join(", ", needs)
                  + "`; --alternatives none keeps such cells whole"));
    }
    return needs;
  }

  /** A name such as "Tap M8/1" is not split. */
  private List<String> alternatives(String text) {
    List<String> names = machines.alternatives(text);
    boolean cutsNumber =
        names.stream().skip(1).anyMatch(name -> Character.isDigit(name.charAt(0)))
            && !names.stream().allMatch(name -> name.matches("\\d+"));
    return cutsNumber ? List.of(text.replace('\n', ' ').strip()) : names;
  }

  /** Machines, people and tools share their names, so one that is taken gets its kind added. */
  private String declare(String keyword, String written, String clauses, Cell cell) {
    return declared
        .computeIfAbsent(
            List.of(keyword, Names.normalize(written)),
            key -> {
              StringBuilder name = new StringBuilder(key.get(1));
              while (!taken.add(name.toString())) {
                name.append(" (").append(keyword).append(')');
              }
              return new DraftResource(keyword, name.toString(), clauses, cell.place());
            })
        .name();
  }
}
