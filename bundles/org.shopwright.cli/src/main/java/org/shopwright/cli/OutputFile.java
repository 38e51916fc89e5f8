package org.shopwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.source.LocalFiles;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.format.AtomicFile;

/** Where a result goes. A file is written whole or not at all. */
final class OutputFile {
  private final Path path;
  private final boolean mayReplace;
  private final Console console;

  /** No path, or {@code -}, means standard output. */
  OutputFile(@Nullable Path path, boolean mayReplace, Console console) {
    this.path = path == null ? Path.of("-") : path;
    this.mayReplace = mayReplace;
    this.console = console;
  }

  /** Fails early, before any solving, if the file can be seen to be unwritable. */
  void check(Path input) throws FileFault {
    if (Console.isStandardStream(path)) {
      return;
    }
    try {
      if (Files.isRegularFile(path) && Files.exists(input) && Files.isSameFile(path, input)) {
        throw refuse("it is the input file");
      }
    } catch (IOException e) {
      throw FileFault.unwritable(path.toString(), e);
    }
    checkWritable();
  }

  /** Fails if a file is one that a shop uses, which no result may replace. */
  static void checkIsNotUsed(Path target, SourceSet shop) throws FileFault {
    Path written = LocalFiles.identity(target);
    if (shop.links().stream()
        .flatMap(link -> link.target().stream())
        .anyMatch(used -> LocalFiles.identity(Path.of(used.name())).equals(written))) {
      throw FileFault.unwritable(target.toString(), "the shop uses it");
    }
  }

  void checkWritable() throws FileFault {
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(path)) {
      throw refuse("it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw refuse("its folder does not exist");
    }
    if (!mayReplace && Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !isDevice()) {
      throw refuse("it exists already; give --force to replace it");
    }
    if (!Files.isWritable(Files.exists(path) ? path : folder)) {
      throw refuse("permission denied");
    }
  }

  /** A device or a pipe, such as /dev/null, is written to and never replaced. */
  private boolean isDevice() {
    return Files.exists(path) && !Files.isRegularFile(path);
  }

  void write(byte[] content) throws FileFault {
    if (Console.isStandardStream(path) || path.equals(Path.of("/dev/stdout"))) {
      console.print(content);
      return;
    }
    checkWritable();
    try {
      if (isDevice()) {
        Files.write(path, content);
      } else {
        AtomicFile.write(path, content);
      }
    } catch (IOException e) {
      throw FileFault.unwritable(path.toString(), e);
    }
  }

  private FileFault refuse(String reason) {
    return FileFault.unwritable(path.toString(), reason);
  }
}
