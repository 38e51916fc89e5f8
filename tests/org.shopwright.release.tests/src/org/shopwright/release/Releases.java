package org.shopwright.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.stream.Stream;

/** The frozen files, in one folder for each release. */
final class Releases {
  static final Path CHECKOUT = Path.of(System.getProperty("shopwright.root"));
  private static final Path FOLDER =
      CHECKOUT.resolve("tests/org.shopwright.release.tests/releases");

  private Releases() {}

  /** Returns what matches a glob, whose first segment stands for the release. */
  static List<Path> find(String glob) throws IOException {
    PathMatcher matcher = FOLDER.getFileSystem().getPathMatcher("glob:" + glob);
    try (Stream<Path> all = Files.walk(FOLDER).skip(1)) {
      List<Path> found =
          all.filter(path -> matcher.matches(FOLDER.relativize(path))).sorted().toList();
      assertThat(found).as(glob).isNotEmpty();
      return found;
    }
  }

  /** Reads a frozen file. A missing one is written for review, and fails the test this once. */
  static String frozen(Path file, String current) throws IOException {
    if (Files.notExists(file)) {
      Files.writeString(file, current);
      fail("%s was missing and has been written. Review it and commit it.", file);
    }
    return Files.readString(file);
  }

  /** Returns the file beside a shop that has this extension instead. */
  static Path beside(Path shop, String extension) {
    return shop.resolveSibling(shop.getFileName().toString().replaceFirst("shop$", extension));
  }
}
