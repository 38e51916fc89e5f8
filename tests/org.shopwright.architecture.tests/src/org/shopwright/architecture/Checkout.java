package org.shopwright.architecture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files of the checkout under test. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("shopwright.root"));

  private Checkout() {}

  /** Returns the files whose paths below a folder match a glob. */
  static List<Path> files(String folder, String glob) throws IOException {
    var matcher = ROOT.getFileSystem().getPathMatcher("glob:" + glob);
    Path start = ROOT.resolve(folder);
    try (Stream<Path> files = Files.walk(start)) {
      return files.filter(file -> matcher.matches(start.relativize(file))).sorted().toList();
    }
  }
}
