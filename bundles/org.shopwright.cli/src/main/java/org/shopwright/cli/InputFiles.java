package org.shopwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shopwright.importers.ImportedFile;
import org.shopwright.importers.ShopImporter;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.language.source.DiskSources;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceSet;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/** A file argument, on disk or standard input. A table is imported as it is read. */
final class InputFiles {

  private final ImportedFile file;

  /** For the shop of one file argument. */
  InputFiles(Path main, ImportOptions options, Console console) {
    ImportedFile read;
    try {
      read = ShopImporter.open(idOf(main), bytes(main, console), options);
    } catch (FileFault fault) {
      read = ImportedFile.unreadable(fault.finding());
    }
    file = read;
  }

  /** How messages name a file argument. */
  static SourceId idOf(Path file) {
    return Console.isStandardStream(file) ? Source.STANDARD_INPUT : new SourceId(file.toString());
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

  /** The file, and all that it uses. */
  SourceSet sources() {
    return SourceSet.read(DiskSources.patient(), file.source());
  }

  /** Adds what the import found, and moves the findings in a table to its rows. */
  List<Finding> locate(List<Finding> findings) {
    SourceId own = file.source().id();
    List<Finding> located = new ArrayList<>(file.locate(Finding.in(own, findings)));
    findings.stream().filter(finding -> !finding.source().equals(own)).forEach(located::add);
    return located;
  }
}
