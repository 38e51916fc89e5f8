package org.shopwright.importers;

import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shopwright.importers.benchmark.BenchmarkReader;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ChoiceCollector;
import org.shopwright.importers.draft.DraftWriter;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ShopDraft;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.importers.options.ImportOption;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.orders.OrderReader;
import org.shopwright.importers.table.CsvTables;
import org.shopwright.importers.table.Table;
import org.shopwright.importers.table.Workbooks;
import org.shopwright.language.text.Lines;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.language.text.ShopText;
import org.shopwright.language.text.UnreadableException;
import org.shopwright.report.Finding;
import org.shopwright.report.Phrasing;
import org.shopwright.report.SourceId;

/** Reads one file with the reader that its content calls for. */
final class ContentReader {
  private static final Pattern ACCENTED_WORD =
      Pattern.compile("[A-Za-z]{0,20}[^\\x00-\\xA0][^\\x00-@]{0,20}");

  /** Western words hardly ever have three accents in a row; misread Cyrillic or Chinese do. */
  private static final Pattern GARBLED_WORD = Pattern.compile("[^\\x00-\\xA0]{3,20}");

  private final SourceId id;
  private ImportOptions options;
  private DeclaredShop declared = DeclaredShop.NOTHING;
  private boolean isUsed;
  private final ChoiceCollector choices;
  private final ImportFindings notes;

  ContentReader(SourceId id, ImportOptions options, ChoiceCollector choices) {
    this.id = id;
    notes = new ImportFindings(id);
    this.options = options;
    this.choices = choices;
  }

  ImportedFile use(byte[] content, DeclaredShop around) {
    declared = around;
    isUsed = true;
    LocalDateTime start = around.times().start();
    if (start != null) {
      options = options.with(ImportOption.START, start.toString());
    }
    return read(content).forUse();
  }

  ImportedFile read(byte[] content) {
    try {
      return dispatch(content);
    } catch (UnreadableException e) {
      Finding error = e.finding(id);
      boolean isEncoding = error.message().contains("is not valid");
      return ImportedFile.unreadable(
          isEncoding
              ? new ImportException(
                      ImportCode.UNREADABLE_FILE,
                      CellPosition.TOP,
                      error.message() + " Or give its --encoding.")
                  .finding(id)
              : error);
    } catch (ImportException refusal) {
      notes.error(refusal);
      return new ImportedFile(id, null, null, null, notes.findings());
    }
  }

  private ImportedFile dispatch(byte[] content) throws UnreadableException {
    if (content.length > ShopLimits.MAX_FILE_BYTES) {
      throw new ImportException(
          ImportCode.LIMIT_EXCEEDED, CellPosition.TOP, ShopLimits.FILE_TOO_LARGE);
    }
    if (FileKind.isCompoundDocument(content)) {
      throw new ImportException(
          ImportCode.UNREADABLE_FILE,
          CellPosition.TOP,
          "this is an old .xls file or a workbook with a password; save it as an unprotected .xlsx or as CSV");
    }
    if (FileKind.isZip(content)) {
      Workbooks workbooks =
          new Workbooks(options.sheet(), table -> OrderReader.score(table, options));
      return orders(FileKind.WORKBOOK, workbooks.read(content, notes, choices));
    }
    Charset encoding = options.encoding();
    ShopText decoded =
        encoding == null ? ShopText.decode(content) : ShopText.decode(content, encoding);
    String text = decoded.text();
    FileKind kind = FileKind.of(text, options);
    if (kind == FileKind.SHOP && !isUsed) {
      noteUnusedOptions(kind);
      return new ImportedFile(id, kind, text, null, notes.findings());
    }
    if (kind == FileKind.BENCHMARK) {
      return written(kind, BenchmarkReader.read(text, options, notes, choices));
    }
    if (encoding == null && !decoded.charset().name().startsWith("UTF")) {
      noteCodePage(decoded);
    }
    Table table = CsvTables.read(text, FileKind.head(text, options).separator());
    if (isUsed) {
      CsvTables.requireWhole(text, table);
    }
    return orders(kind, table);
  }

  private ImportedFile orders(FileKind kind, Table table) {
    Optional<ShopDraft> draft = OrderReader.read(table, options, declared, notes, choices);
    return draft.isPresent()
        ? written(kind, draft.get())
        : new ImportedFile(id, kind, null, null, notes.findings());
  }

  private ImportedFile written(FileKind kind, ShopDraft draft) {
    noteUnusedOptions(kind);
    DraftWriter writer = new DraftWriter(draft, declared, choices.collected().sheet());
    return new ImportedFile(id, kind, writer.text(), writer.origins(), notes.findings());
  }

  /** A code page cannot be detected, so the user is shown one decoded word to check. */
  private void noteCodePage(ShopText decoded) {
    String text = decoded.text();
    Matcher garbled = GARBLED_WORD.matcher(text);
    boolean isGarbled = garbled.find();
    Matcher word = isGarbled ? garbled : ACCENTED_WORD.matcher(text);
    if (!isGarbled && !word.find()) {
      return;
    }
    CellPosition place = new CellPosition(new Lines(text).line(word.start()), 1);
    String message =
        "the file is not UTF-8 and is read as "
            + decoded.charset().name()
            + "; if \""
            + word.group()
            + "\" looks wrong, give --encoding";
    if (isGarbled) {
      notes.warning(ImportCode.ASSUMED, place, message);
    } else {
      notes.info(ImportCode.ASSUMED, place, message);
    }
  }

  private void noteUnusedOptions(FileKind kind) {
    boolean isTable = kind == FileKind.TEXT_TABLE || kind == FileKind.WORKBOOK;
    List<String> unused = new ArrayList<>();
    addIf(unused, "--instance", options.instance() != null && kind != FileKind.BENCHMARK);
    addIf(unused, "--sheet", options.sheet() != null && kind != FileKind.WORKBOOK);
    addIf(unused, "--column", !options.columns().isEmpty() && !isTable);
    addIf(unused, "--unit", options.unit() != null && kind == FileKind.SHOP);
    addIf(unused, "--start", options.start() != null && kind == FileKind.SHOP);
    if (!unused.isEmpty()) {
      notes.warning(
          ImportCode.UNUSED_OPTION,
          CellPosition.TOP,
          "this kind of file has no use for " + Phrasing.list(unused, unused.size()));
    }
  }

  private static void addIf(List<String> list, String option, boolean condition) {
    if (condition) {
      list.add(option);
    }
  }
}
