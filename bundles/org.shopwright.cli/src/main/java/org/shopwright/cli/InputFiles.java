package org.shopwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.importers.ImportedFile;
import org.shopwright.importers.ShopImporter;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.language.source.DiskSources;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceProvider;
import org.shopwright.language.source.SourceSet;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/** The command's sources: files on disk and standard input. A table is imported as it is read. */
final class InputFiles implements SourceProvider {
  private static final SourceId STANDARD_INPUT = new SourceId("<stdin>");

  private final Path main;
  private final ImportOptions options;
  private final Console console;
  private final Map<SourceId, ImportedFile> imported = new LinkedHashMap<>();

  /** For the shop of one file argument. */
  InputFiles(Path main, ImportOptions options, Console console) {
    this.main = main;
    this.options = options;
    this.console = console;
  }

  /** How messages name a file argument. */
  static SourceId idOf(Path file) {
    return Console.isStandardStream(file) ? STANDARD_INPUT : new SourceId(file.toString());
  }

  /** Stops one byte past the limit, which is enough for the readers to refuse the file. */
  static byte[] bytes(Path file, Console console) throws FileFault {
    try {
      return Console.isStandardStream(file)
          ? console.in().readNBytes(ShopLimits.MAX_FILE_BYTES + 1)
          : DiskSources.bytes(file);
    } catch (IOException e) {
      throw FileFault.unreadable(idOf(file).name(), e);
    }
  }

  SourceSet sources() {
    return SourceSet.read(this, idOf(main));
  }

  @Override
  public Source readData(SourceId id) throws IOException {
    return new DiskSources().readData(id);
  }

  @Override
  public Source read(SourceId id) {
    ImportedFile file;
    try {
      file =
          ShopImporter.open(
              id, bytes(id.equals(idOf(main)) ? main : Path.of(id.name()), console), options);
    } catch (FileFault fault) {
      file = ImportedFile.unreadable(fault.finding());
    }
    imported.put(id, file);
    return file.source();
  }

  /** Adds what the imports found, and moves the findings in a table to its rows. */
  List<Finding> locate(List<Finding> findings) {
    List<Finding> located = new ArrayList<>();
    imported.forEach((id, file) -> located.addAll(file.locate(Finding.in(id, findings))));
    return located;
  }
}
