package org.shopwright.importers.plant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.NameOrder;
import org.shopwright.importers.cells.Synonyms;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ShopDraft.DraftResource;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Spelling;

/** Reads the people and tools of a row, and remembers all of them. */
final class ResourceCells {
  private static final String OUTSIDE_BRACKETS = "(?![^()]{0,80}\\))";
  private static final Pattern PEOPLE_TOGETHER =
      Pattern.compile("(?:[+&]| (?i:and) )" + OUTSIDE_BRACKETS);
  private static final Pattern TOOLS_TOGETHER =
      Pattern.compile("(?:[+&;\\n]|,(?!\\d)| (?i:and) )" + OUTSIDE_BRACKETS);
  private static final Pattern NOBODY =
      Pattern.compile("(?i)n/a|n\\.a\\.|tbd|\\?+|none|no|any|0|unassigned|#([A-Z/0]+[!?]|N/A|NV)");

  private final SharedNames names;
  private final PeopleTable people;
  private final DeclaredShop shop;
  private final CellValues values;
  private final ImportFindings notes;

  /** By keyword and the name in the table. */
  private final Map<List<String>, DraftResource> declared = new HashMap<>();

  ResourceCells(
      SharedNames names,
      PeopleTable people,
      DeclaredShop shop,
      CellValues values,
      ImportFindings notes) {
    this.names = names;
    this.people = people;
    this.shop = shop;
    this.values = values;
    this.notes = notes;
  }

  /** The text after a row's {@code with}; empty if it names nobody and nothing. */
  String read(TableEntry operation) {
    Set<String> needs = new LinkedHashSet<>();
    for (Column column : Synonyms.RESOURCES) {
      operation
          .cell(column)
          .filter(cell -> !NOBODY.matcher(cell.text()).matches())
          .ifPresent(cell -> needs.addAll(read(cell, column)));
    }
    return String.join(", ", needs);
  }

  Set<String> names() {
    return declared.values().stream().map(DraftResource::name).collect(Collectors.toSet());
  }

  /** People, tools and groups, each by name. */
  List<DraftResource> resources(ShiftTable shifts) {
    List<String> order = List.of("operator", "tool", "group");
    return declared.values().stream()
        .sorted(
            Comparator.<DraftResource>comparingInt(it -> order.indexOf(it.keyword()))
                .thenComparing(DraftResource::name, NameOrder::compare))
        .map(
            it ->
                "group".equals(it.keyword())
                    ? it
                    : new DraftResource(
                        it.keyword(), it.name(), shifts.clause(it.name()), it.place()))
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
    boolean keepsWhole = ImportOptions.NONE.equals(values.options(cell).alternatives());
    for (String part : keepsWhole ? List.of(cell.text()) : List.of(together.split(cell.text()))) {
      List<String> members =
          alternatives(cell.piece(part)).stream()
              .map(name -> need(column, cell.piece(name)))
              .distinct()
              .sorted(NameOrder::compare)
              .toList();
      if (members.size() > 1) {
        String list =
            SharedNames.members(
                members.stream().flatMap(it -> people.membersOf(it).stream()).distinct().toList());
        needs.add(Names.quote(declare("group", String.join(" or ", members), list, cell)));
      } else {
        members.forEach(name -> needs.add(Names.quote(name)));
      }
    }
    if (column == Column.OPERATOR
        && people.isEmpty()
        && shop.resources().isEmpty()
        && !keepsWhole
        && cell.text().matches("\\p{Lu}\\p{Ll}+, \\p{Lu}\\p{Ll}+")
        && values.options(cell).alternatives() == null) {
      notes.assume(
          "last name first",
          cell.place(),
          () ->
              cell.says(
                  "is read as a choice between two people; --alternatives , confirms that, and if it is one name, give --alternatives none"));
    }
    boolean isSplit = needs.size() > 1 || alternatives(cell).size() > 1;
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
  private List<String> alternatives(Cell cell) {
    String text = cell.text();
    List<String> parts = values.lists(cell).alternatives(text);
    boolean cutsNumber =
        parts.stream().skip(1).anyMatch(name -> Character.isDigit(name.charAt(0)))
            && !parts.stream().allMatch(name -> name.matches("\\d+"));
    return cutsNumber ? List.of(text.replace('\n', ' ').strip()) : parts;
  }

  /** Where people are listed or declared, one who is not there is likely a misspelling. */
  private String need(Column column, Cell cell) {
    String name = Names.normalize(cell.text());
    if (shop.hasResource(name)) {
      return name;
    }
    Optional<String> listed = column == Column.OPERATOR ? people.need(name) : Optional.empty();
    if (listed.isEmpty()
        && (column == Column.OPERATOR && !people.isEmpty() || !shop.resources().isEmpty())) {
      notes.assume(
          "new " + name,
          cell.place(),
          () -> {
            Set<String> known = people.written();
            known.addAll(shop.resources());
            known.addAll(shop.groups());
            return cell.says(
                "is none of the shop's people, skills or tools, so it is added as a new one"
                    + Spelling.closest(name, known)
                        .map(near -> "; did you mean " + Cell.quoted(near) + "?")
                        .orElse(""));
          });
    }
    return listed.orElseGet(() -> declare(column.id(), name, "", cell));
  }

  private String declare(String keyword, String written, String clauses, Cell cell) {
    return declared
        .computeIfAbsent(
            List.of(keyword, written),
            key ->
                new DraftResource(keyword, names.unique(written, keyword), clauses, cell.place()))
        .name();
  }
}
