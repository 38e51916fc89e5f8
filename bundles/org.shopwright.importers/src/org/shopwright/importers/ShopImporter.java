package org.shopwright.importers;

import java.util.List;
import java.util.Optional;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.formatting.ShopFormatter;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/** Takes spreadsheets and benchmark files, told apart by their content. Bad input never throws. */
public final class ShopImporter {
  private ShopImporter() {}

  /** Reads a file for checking or scheduling; a {@code .shop} file passes through. */
  public static ImportedFile open(SourceId id, byte[] content, ImportOptions options) {
    return new ContentReader(List.of(new TableFile(id, content, options)), Optional.empty())
        .joined();
  }

  /**
   * Reads the tables that a shop uses, which may complete each other, and returns a file for each
   * in their order. An empty or half-written table is an error.
   */
  public static List<ImportedFile> use(List<TableFile> tables, DeclaredShop declared) {
    return tables.isEmpty() ? List.of() : new ContentReader(tables, Optional.of(declared)).apart();
  }

  /** Turns a file into formatted {@code .shop} text that has no errors. */
  public static ImportResult convert(SourceId id, byte[] content, ImportOptions options) {
    return convert(List.of(new TableFile(id, content, options)));
  }

  /** The same for one file, or for several tables that complete each other. */
  public static ImportResult convert(List<TableFile> files) {
    ContentReader reader = new ContentReader(files, Optional.empty());
    ImportedFile file = reader.joined();
    if (file.text().isEmpty()) {
      return new ImportResult(null, file.locate(List.of()), file.choices());
    }
    String text = file.text().get();
    if (reader.kind() == FileKind.SHOP && files.size() == 1) {
      return new ImportResult(
          null, List.of(nothingToImport(files.get(0).id(), text)), file.choices());
    }
    // A benchmark has only names and times, and its reader has checked those.
    List<Finding> findings =
        file.locate(
            reader.kind() == FileKind.BENCHMARK
                ? List.of()
                : ShopPipeline.analyze(new SourceSet(List.of(file.source()))).findings());
    boolean failed = findings.stream().anyMatch(Finding::isError);
    return new ImportResult(failed ? null : ShopFormatter.format(text), findings, file.choices());
  }

  private static boolean isShop(String text) {
    Analysis analysis = ShopPipeline.analyze(text);
    return !analysis.hasSyntaxErrors() && !analysis.text().isEmpty();
  }

  private static Finding nothingToImport(SourceId id, String text) {
    String reason;
    if (text.isBlank()) {
      reason = "the file is empty";
    } else if (isShop(text)) {
      reason = "it is a .shop file already";
    } else {
      reason =
          "it is neither a benchmark file nor a table with columns for job, machine and duration";
    }
    return new ImportException(
            ImportCode.UNREADABLE_FILE, CellPosition.TOP, "there is nothing to import: " + reason)
        .finding(id);
  }
}
