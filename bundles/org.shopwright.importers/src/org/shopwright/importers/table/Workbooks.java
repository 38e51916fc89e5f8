package org.shopwright.importers.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ChoiceCollector;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.report.Phrasing;
import org.shopwright.report.SourceId;

/** Finds the sheet of an XLSX workbook that holds the operations, and reads it. */
public final class Workbooks {
  private static final int MOST_NAMES_LISTED = 30;

  private final @Nullable String wanted;
  private final ToIntFunction<Table> score;

  /**
   * Prepares to read.
   *
   * @param wanted the sheet's name or number, if the user chose one
   * @param score rates a sheet's first rows; the one best sheet is read
   */
  public Workbooks(@Nullable String wanted, ToIntFunction<Table> score) {
    this.wanted = wanted;
    this.score = score;
  }

  /** Reads the sheet. */
  public Table read(byte[] content, ImportFindings notes, ChoiceCollector choices) {
    try (WorkbookArchive archive = new WorkbookArchive(content)) {
      archive.check();
      ReadingOptions reading = new ReadingOptions(archive.hasStyles(), false);
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(new ByteArrayInputStream(content), reading)) {
        CellTexts texts = new CellTexts(workbook.isDate1904());
        Sheet sheet = choose(workbook.getSheets().toList(), texts, notes, choices);
        choices.sheet(sheet.getName());
        return new SheetReader(texts, archive.mergedCells(sheet.getId()))
            .read(sheet, Integer.MAX_VALUE, notes);
      }
    } catch (ImportException refusal) {
      throw refusal;
    } catch (IOException | XMLStreamException | RuntimeException damaged) {
      // The reader reports most kinds of damage by whatever unchecked exception they happen to
      // cause.
      throw new ImportException(
          ImportCode.UNREADABLE_FILE,
          CellPosition.TOP,
          "the workbook is damaged, or not an ordinary .xlsx file; save it again as .xlsx or CSV");
    }
  }

  private Sheet choose(
      List<Sheet> sheets, CellTexts texts, ImportFindings notes, ChoiceCollector choices)
      throws IOException {
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    choices.sheets(names);
    String name = wanted;
    if (name != null) {
      int index = ChoiceCollector.find(names, name);
      if (index < 0) {
        throw refuse("there is no sheet \"" + name + "\"; --sheet takes one of " + list(sheets));
      }
      return sheets.get(index);
    }
    List<Sheet> best = best(sheets, texts);
    if (best.size() > 1) {
      throw refuse(
          "the workbook has several sheets that may hold the operations; choose with --sheet: "
              + list(best));
    }
    Sheet chosen = best.get(0);
    if (sheets.size() > 1) {
      notes.info(
          ImportCode.ASSUMED,
          CellPosition.TOP,
          "reading sheet "
              + list(best)
              + " and ignoring "
              + list(sheets.stream().filter(sheet -> sheet != chosen).toList())
              + "; --sheet chooses another");
    }
    return chosen;
  }

  /** An empty sheet loses to any other, and a hidden sheet to a visible one that is as good. */
  private List<Sheet> best(List<Sheet> sheets, CellTexts texts) throws IOException {
    List<Sheet> best = new ArrayList<>(sheets.subList(0, 1));
    int bestRating = -1;
    for (Sheet sheet : sheets) {
      Table head =
          new SheetReader(texts, List.of())
              .read(sheet, Table.HEAD_ROWS, new ImportFindings(SourceId.UNNAMED));
      if (!head.rows().isEmpty()) {
        int rating =
            2 * score.applyAsInt(head) + (sheet.getVisibility() == SheetVisibility.VISIBLE ? 1 : 0);
        if (rating > bestRating) {
          best.clear();
          bestRating = rating;
        }
        if (rating == bestRating) {
          best.add(sheet);
        }
      }
    }
    return best;
  }

  private static String list(List<Sheet> sheets) {
    return Phrasing.list(
        sheets.stream().map(sheet -> "\"" + sheet.getName() + "\"").toList(), MOST_NAMES_LISTED);
  }

  private static ImportException refuse(String message) {
    return new ImportException(ImportCode.CHOOSE_SHEET, CellPosition.TOP, message);
  }
}
