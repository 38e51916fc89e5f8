package org.shopwright.importers.layouts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ChoiceCollector;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.SheetId;
import org.shopwright.importers.layouts.Recognized.TableShape;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.table.Table;
import org.shopwright.importers.table.TableRow;
import org.shopwright.report.Phrasing;
import org.shopwright.report.SourceId;

/** Recognises the tables of one file, and chooses among those that are rivals. */
final class SheetChooser {
  private static final int MOST_LISTED = 30;

  private final List<Table> all;
  private final ImportOptions options;
  private final ImportFindings notes;
  private final List<Recognized> kept = new ArrayList<>();
  private final List<Table> harmless = new ArrayList<>();
  private final List<Recognized> doubtful = new ArrayList<>();

  SheetChooser(List<Table> tables, ImportOptions options, ImportFindings notes) {
    this.all = tables;
    this.options = options;
    this.notes = notes;
  }

  void recognise(boolean isOnlyFile, DeclaredShop declared) {
    List<Table> named = named();
    List<Table> filled =
        all.stream()
            .filter(
                it ->
                    !it.rows().isEmpty()
                        && (named.contains(it)
                            || it.id().name().isEmpty()
                            || !options.ignores(it.id().name())))
            .toList();
    if (filled.isEmpty() || !filled.containsAll(named)) {
      throw new ImportException(
          ImportCode.MISSING_COLUMN,
          CellPosition.TOP,
          "there is nothing to import: no row has any text");
    }
    for (Table whole : filled) {
      boolean isChosen = filled.size() == 1 || named.contains(whole);
      Table table = isChosen || named.isEmpty() ? wantedRows(whole) : whole;
      SheetInput sheet =
          isOnlyFile && filled.size() == 1
              ? SheetInput.alone(table, options)
              : SheetInput.among(table, options, isChosen, isChosen || named.isEmpty());
      Recognized found = Recognizer.of(sheet, declared);
      if (!isChosen && !found.isSure()) {
        // A letter is meant for the sheet of operations.
        found = Recognizer.of(SheetInput.among(table, options, false, false), declared);
      }
      kept.addAll(MatrixPair.split(found, declared));
    }
  }

  private Table wantedRows(Table table) {
    List<TableRow> rows =
        table.rows().stream().filter(row -> options.readsRow(row.number())).toList();
    if (rows.isEmpty()) {
      throw new ImportException(
          ImportCode.MISSING_COLUMN,
          table.id().top(),
          "there is nothing to import in the --rows that are given");
    }
    return table.with(rows);
  }

  /** The sheets that the user named. */
  private List<Table> named() {
    String wanted = options.sheet();
    if (wanted == null || all.isEmpty() || all.get(0).separator() != Table.WORKBOOK) {
      return List.of();
    }
    List<String> names = all.stream().map(it -> it.id().name()).toList();
    List<Table> named = new ArrayList<>();
    for (String name :
        ChoiceCollector.find(names, wanted) >= 0
            ? List.of(wanted)
            : List.of(wanted.split(",", -1))) {
      int index = ChoiceCollector.find(names, name.strip());
      if (index < 0) {
        throw refuse("there is no sheet \"" + name + "\"; --sheet takes one of " + list(all));
      }
      named.add(all.get(index));
    }
    return named;
  }

  List<Recognized> kept() {
    return List.copyOf(kept);
  }

  void reconsider(UnaryOperator<Recognized> change) {
    kept.replaceAll(change);
  }

  /** Keeps one table of operations, or a pair of matrices, unless the user has named others. */
  void chooseOperations() {
    List<Recognized> rivals = kept.stream().filter(Recognized::hasOperations).toList();
    Optional<MatrixPair> pair = MatrixPair.among(rivals);
    List<Recognized> halves = pair.map(it -> List.of(it.routes(), it.times())).orElse(List.of());
    List<Recognized> best = rivals.stream().filter(it -> it.sheet().isChosen()).toList();
    boolean isSaid = !best.isEmpty();
    if (!isSaid) {
      // A hidden sheet loses to a visible one that is as good.
      ToIntFunction<Recognized> doubt =
          it ->
              2 * (it.isSure() ? 0 : halves.contains(it) ? 1 : it.shape().ordinal())
                  + (it.sheet().table().isHidden() ? 1 : 0);
      int least = rivals.stream().mapToInt(doubt).min().orElse(0);
      best = rivals.stream().filter(it -> doubt.applyAsInt(it) == least).toList();
      if (best.size() > 1 && !halves.containsAll(best)) {
        throw several("operations", best.stream().map(it -> it.sheet().table()).toList());
      }
    }
    boolean needsBoth = !Collections.disjoint(best, halves);
    for (Recognized rival : rivals) {
      if (!best.contains(rival) && !(needsBoth && halves.contains(rival))) {
        drop(rival, isSaid);
      }
    }
  }

  /** Leaves a table out; it is harmless if the user has chosen another in its place. */
  void drop(Recognized table, boolean isHarmless) {
    kept.remove(table);
    List<TableRow> rows = table.sheet().table().rows();
    boolean hasData =
        rows.stream().filter(row -> row.filledCells().size() > 1).count() > 1
            && rows.stream()
                .flatMap(row -> row.filledCells().stream())
                .anyMatch(cell -> cell.chars().anyMatch(Character::isDigit));
    if (isHarmless || !hasData && table.shape() == TableShape.UNKNOWN) {
      harmless.add(table.sheet().table());
    } else {
      doubtful.add(table);
    }
  }

  ImportException several(String what, List<Table> rivals) {
    return refuse(
        "the workbook has several sheets that may hold the "
            + what
            + "; choose with --sheet: "
            + list(rivals));
  }

  /** Says which sheets are read as what, and which are left out. */
  void note(List<TableListing> listings) {
    SheetId file = SheetId.of(all.get(0).id().file(), new SourceId(all.get(0).id().source()));
    List<String> read =
        listings.stream()
            .filter(it -> it.sheet().id().file() == file.file())
            .map(it -> it.sheet().id().label() + " as " + it.subject().words())
            .toList();
    if (!read.isEmpty() && (listings.size() > 1 || !harmless.isEmpty())) {
      notes.info(
          ImportCode.ASSUMED,
          file.top(),
          "reading "
              + Phrasing.list(read, MOST_LISTED)
              + (harmless.isEmpty() ? "" : ", and ignoring " + list(harmless)));
    }
    if (!doubtful.isEmpty()) {
      List<Table> tables = doubtful.stream().map(it -> it.sheet().table()).distinct().toList();
      notes.warning(
          ImportCode.ASSUMED,
          file.top(),
          "ignored "
              + (tables.size() == 1 ? "sheet " : "sheets ")
              + list(tables)
              + ", whose data could change the schedule; "
              + (doubtful.stream().anyMatch(Recognized::hasOperations)
                  ? "--sheet chooses other operations; "
                  : "")
              + SheetInput.ignoring(tables.stream().map(it -> it.id().name()).toList()));
    }
  }

  private static String list(List<Table> sheets) {
    return Phrasing.list(
        sheets.stream().map(it -> "\"" + it.id().name() + "\"").toList(), MOST_LISTED);
  }

  private ImportException refuse(String message) {
    SheetId first = all.get(0).id();
    return new ImportException(
        ImportCode.CHOOSE_SHEET,
        SheetId.of(first.file(), new SourceId(first.source())).top(),
        message);
  }
}
