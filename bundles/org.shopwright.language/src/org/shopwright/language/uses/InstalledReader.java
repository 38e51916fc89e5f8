package org.shopwright.language.uses;

import java.util.Optional;
import java.util.ServiceLoader;

/** Looks the reader up on first use, so that a shop without tables never loads the importers. */
final class InstalledReader {
  static final Optional<TableReader> READER =
      ServiceLoader.load(TableReader.class, TableReader.class.getClassLoader()).findFirst();

  private InstalledReader() {}
}
