package org.shopwright.importers;

import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shopwright.importers.benchmark.BenchmarkReader;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ChoiceCollector;
import org.shopwright.importers.draft.DraftWriter;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.OriginMap;
import org.shopwright.importers.draft.SheetId;
import org.shopwright.importers.draft.ShopDraft;
import org.shopwright.importers.layouts.OrderBook;
import org.shopwright.importers.layouts.OrderBook.FileTables;
import org.shopwright.importers.layouts.TableListing;
import org.shopwright.importers.options.Choices;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.importers.options.ImportOption;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.orders.OrderReader;
import org.shopwright.importers.table.CodePages;
import org.shopwright.importers.table.CsvTables;
import org.shopwright.importers.table.Table;
import org.shopwright.importers.workbook.Workbooks;
import org.shopwright.language.text.Lines;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.language.text.ShopText;
import org.shopwright.language.text.UnreadableException;
import org.shopwright.report.Finding;
import org.shopwright.report.Phrasing;
import org.shopwright.report.SourceId;

/** Reads some files together, each with the reader that its content calls for. */
final class ContentReader {
  private static final Pattern ACCENTED_WORD =
      Pattern.compile("[A-Za-z]{0,20}[^\\x00-\\xA0][^\\x00-@]{0,20}");

  /** Western words hardly ever have three accents in a row; a misread code page does. */
  private static final Pattern GARBLED_WORD = Pattern.compile("[^\\x00-\\xA0]{3,20}");

  private final List<TableFile> files;
  private final DeclaredShop declared;
  private final boolean isUsed;
  private final ChoiceCollector choices = new ChoiceCollector();
  private final ImportFindings notes = new ImportFindings();
  private final List<FileTables> tables = new ArrayList<>();
  private FileKind kind = FileKind.TEXT_TABLE;
  private Optional<String> shopText = Optional.empty();
  private Optional<ShopDraft> draft = Optional.empty();

  /** Reads the files. If a shop uses them, they must be tables, and may name what it declares. */
  ContentReader(List<TableFile> files, Optional<DeclaredShop> user) {
    this.files = files;
    declared = user.orElse(DeclaredShop.NOTHING);
    isUsed = user.isPresent();
    for (int index = 0; index < files.size(); index++) {
      SheetId id = SheetId.of(index, files.get(index).id());
      try {
        read(files.get(index), id);
      } catch (UnreadableException e) {
        notes.error(refusal(e, id));
      } catch (ImportException refusal) {
        notes.error(refusal.in(id));
      }
    }
    if (!notes.hasErrors() && !tables.isEmpty()) {
      notes.attempt(this::readTables);
    }
  }

  private static ImportException refusal(UnreadableException cause, SheetId file) {
    Finding error = cause.finding(new SourceId(file.source()));
    boolean isEncoding = error.message().contains("is not valid");
    return new ImportException(
        ImportCode.UNREADABLE_FILE,
        file.top(),
        error.message() + (isEncoding ? " Or give its --encoding." : ""),
        file.toString());
  }

  private void readTables() {
    List<TableListing> listings = new OrderBook(declared, isUsed, notes).read(tables, choices);
    if (!notes.hasErrors()) {
      draft = new OrderReader(listings, declared, isUsed, notes).read();
    }
  }

  private void read(TableFile file, SheetId id) throws UnreadableException {
    byte[] content = file.content();
    LocalDateTime start = declared.times().start();
    ImportOptions options =
        start == null ? file.options() : file.options().with(ImportOption.START, start.toString());
    if (content.length > ShopLimits.MAX_FILE_BYTES) {
      throw new ImportException(
          ImportCode.LIMIT_EXCEEDED, CellPosition.TOP, ShopLimits.FILE_TOO_LARGE);
    }
    if (Workbooks.recognises(content)) {
      kind = FileKind.WORKBOOK;
      List<Table> sheets = Workbooks.read(content, id);
      if (tables.isEmpty()) {
        choices.sheets(sheets.stream().map(sheet -> sheet.id().name()).toList());
      }
      tables.add(new FileTables(id, sheets, options));
    } else {
      readText(content, id, options);
    }
    noteUnusedOptions(file.options(), id);
  }

  private void readText(byte[] content, SheetId id, ImportOptions options)
      throws UnreadableException {
    Charset given = options.encoding();
    Charset plain = given == null ? ShopText.charsetOf(content) : given;
    // A shop's file is never in another code page, so it is told before one is looked for.
    boolean isShop = FileKind.isShop(new String(content, plain), id, options);
    boolean isDetected = given == null && !isShop && !plain.name().matches("UTF-(16|32).*");
    ShopText decoded =
        ShopText.decode(content, isDetected ? CodePages.detect(content, plain) : plain);
    String text = decoded.text();
    kind = isShop ? FileKind.SHOP : FileKind.of(text, id, options);
    boolean isAlone = files.size() == 1;
    if (kind == FileKind.SHOP && isAlone && !isUsed) {
      shopText = Optional.of(text);
    } else if (kind == FileKind.BENCHMARK && isAlone) {
      draft = Optional.of(BenchmarkReader.read(text, options, notes, choices));
    } else if (kind == FileKind.BENCHMARK || isShop && !isUsed) {
      throw new ImportException(
          ImportCode.UNREADABLE_FILE,
          CellPosition.TOP,
          "only tables can be read together, and this is a "
              + (isShop ? ".shop" : "benchmark")
              + " file");
    } else {
      if (given == null && !decoded.charset().name().startsWith("UTF")) {
        noteCodePage(decoded, id);
      }
      Table table = CsvTables.read(text, id, FileKind.head(text, id, options).separator());
      CsvTables.cutOff(text, table).ifPresent(this::noteCutOff);
      tables.add(new FileTables(id, List.of(table), options));
    }
  }

  private void noteCutOff(CellPosition end) {
    String message =
        "the file ends in the middle of row "
            + end.line()
            + ", so it looks half written; if the row is whole, end it with a line break";
    if (isUsed) {
      throw new ImportException(ImportCode.BAD_ROW, end, message);
    }
    notes.warning(ImportCode.BAD_ROW, end, message);
  }

  /** A code page is only a likely guess, so the user is shown one decoded word to check. */
  private void noteCodePage(ShopText decoded, SheetId id) {
    String text = decoded.text();
    Matcher garbled = GARBLED_WORD.matcher(text);
    boolean isGarbled = garbled.find();
    Matcher word = isGarbled ? garbled : ACCENTED_WORD.matcher(text);
    if (!isGarbled && !word.find()) {
      return;
    }
    CellPosition place = new CellPosition(new Lines(text).line(word.start()), 1, id);
    String name = decoded.charset().name();
    String message =
        "the file is not UTF-8 and is read as "
            + name
            + "; if \""
            + word.group()
            + "\" looks wrong, give --encoding";
    if (isGarbled || !"windows-1252".equals(name)) {
      notes.warning(ImportCode.ASSUMED, place, message + "; naming " + name + " there confirms it");
    } else {
      notes.info(ImportCode.ASSUMED, place, message);
    }
  }

  private void noteUnusedOptions(ImportOptions options, SheetId id) {
    List<String> unused =
        Stream.of(ImportOption.values())
            .filter(
                option ->
                    option == ImportOption.COLUMN
                        ? !options.columns().isEmpty()
                        : options.values().containsKey(option))
            .filter(option -> !kind.takes(option) && (files.size() == 1 || isUsed))
            .map(option -> "--" + option.word())
            .toList();
    if (!unused.isEmpty()) {
      notes.warning(
          ImportCode.UNUSED_OPTION,
          id.top(),
          "this kind of file has no use for " + Phrasing.list(unused, unused.size()));
    }
  }

  /** The kind of the last file. */
  FileKind kind() {
    return kind;
  }

  Choices choices() {
    return choices.collected();
  }

  /** All files as one text. */
  ImportedFile joined() {
    List<Finding> all =
        IntStream.range(0, files.size()).mapToObj(this::findings).flatMap(List::stream).toList();
    Optional<DraftWriter> writer = writer(1);
    return new ImportedFile(
        files.get(0).id(),
        shopText.or(() -> writer.map(it -> it.text(0))),
        writer.map(it -> it.origins(0)),
        all,
        choices());
  }

  /** A text for each file. If one has an error, the others' are empty. */
  List<ImportedFile> apart() {
    Optional<DraftWriter> writer = writer(files.size());
    List<ImportedFile> imported = new ArrayList<>();
    for (TableFile file : files) {
      int index = imported.size();
      List<Finding> own = findings(index).stream().map(UseWording::of).toList();
      Optional<String> text =
          Optional.of(writer.map(it -> it.text(index)).orElse(""))
              .filter(unused -> own.stream().noneMatch(Finding::isError));
      imported.add(
          new ImportedFile(
              file.id(),
              text,
              Optional.of(writer.map(it -> it.origins(index)).orElseGet(OriginMap::new)),
              own,
              choices()));
    }
    return imported;
  }

  private Optional<DraftWriter> writer(int texts) {
    return draft
        .filter(unused -> !notes.hasErrors())
        .map(it -> new DraftWriter(it, declared, texts));
  }

  private List<Finding> findings(int index) {
    return notes.findings(index, files.get(index).id());
  }
}
