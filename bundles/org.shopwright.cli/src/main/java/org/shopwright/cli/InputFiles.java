package org.shopwright.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.shopwright.importers.ImportedFile;
import org.shopwright.importers.ShopImporter;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.language.text.ShopLimits;

/** Reads the files that the user names. */
final class InputFiles {
  private InputFiles() {}

  /** Stops one byte past the limit, which is enough for the readers to refuse the file. */
  static byte[] read(Path file, Console console) throws FileFault {
    try {
      if (Console.isStandardStream(file)) {
        return console.in().readNBytes(ShopLimits.MAX_FILE_BYTES + 1);
      }
      if (Files.isDirectory(file)) {
        throw FileFault.unreadable(file.toString(), "it is a folder");
      }
      try (InputStream in = Files.newInputStream(file)) {
        return in.readNBytes(ShopLimits.MAX_FILE_BYTES + 1);
      }
    } catch (IOException e) {
      throw FileFault.unreadable(file.toString(), e);
    }
  }

  /** Reads a file of any kind as a shop. */
  static ImportedFile open(Path file, ImportOptions options, Console console) {
    try {
      return ShopImporter.open(read(file, console), options);
    } catch (FileFault fault) {
      return ImportedFile.unreadable(fault.finding());
    }
  }
}
