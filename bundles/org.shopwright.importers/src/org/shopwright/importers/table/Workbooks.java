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
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.Notes;
import org.shopwright.importers.draft.Offers;
import org.shopwright.importers.draft.Place;
import org.shopwright.importers.draft.Refusal;
import org.shopwright.report.Names;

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
  public Table read(byte[] content, Notes notes, Offers offers) {
    try (WorkbookArchive archive = new WorkbookArchive(content)) {
      archive.check();
      ReadingOptions reading = new ReadingOptions(archive.hasStyles(), false);
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(new ByteArrayInputStream(content), reading)) {
        CellTexts texts = new CellTexts(workbook.isDate1904());
        Sheet sheet = choose(workbook.getSheets().toList(), texts, notes, offers);
        offers.sheet(sheet.getName());
        return new SheetReader(texts, archive.mergedCells(sheet.getId()))
            .read(sheet, Integer.MAX_VALUE, notes);
      }
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | XMLStreamException | RuntimeException damaged) {
      // The reader reports most kinds of damage by whatever unchecked exception they happen to
      // cause.
      throw new Refusal(
          ImportCode.UNREADABLE_FILE,
          Place.TOP,
          "the workbook is damaged, or not an ordinary .xlsx file; save it again as .xlsx or CSV");
    }
  }

  private Sheet choose(List<Sheet> sheets, CellTexts texts, Notes notes, Offers offers)
      throws IOException {
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    offers.sheets(names);
    String name = wanted;
    if (name != null) {
      int index = Offers.find(names, name);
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
          Place.TOP,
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
      Table head = new SheetReader(texts, List.of()).read(sheet, Table.HEAD_ROWS, new Notes());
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
    return Names.list(
        sheets.stream().map(sheet -> "\"" + sheet.getName() + "\"").toList(), MOST_NAMES_LISTED);
  }

  private static Refusal refuse(String message) {
    return new Refusal(ImportCode.CHOOSE_SHEET, Place.TOP, message);
  }
}
