package org.shopwright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.shopwright.ide.data.Edit;
import org.shopwright.language.source.DiskSources;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceSet;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.text.ShopText;
import org.shopwright.language.text.UnreadableException;
import org.shopwright.report.Finding;

/** A {@code .shop} file that a command changes in place. It keeps its encoding. */
final class EditedFile {
  private final Path path;
  private final Console console;
  private final byte[] bytes;
  private final ShopText saved;

  EditedFile(Path path, Console console) throws FileFault {
    this.path = path;
    this.console = console;
    if (Console.isStandardStream(path)
        || Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
      throw notAShop();
    }
    bytes = InputFiles.bytes(path, console);
    boolean named = path.toString().toLowerCase(Locale.ROOT).endsWith(".shop");
    try {
      saved = ShopText.decode(bytes);
    } catch (UnreadableException e) {
      Finding why = e.finding(InputFiles.idOf(path));
      throw named ? FileFault.refused(path.toString(), why.code(), why.message()) : notAShop();
    }
    if (!named && !Syntax.of(saved.text()).findings().isEmpty()) {
      throw notAShop();
    }
  }

  SourceSet sources() {
    return SourceSet.read(DiskSources.patient(), new Source(InputFiles.idOf(path), saved.text()));
  }

  /** Fails, before anything is written, if these edits can be seen not to be savable. */
  void check(List<Edit> edits) throws FileFault {
    if (edits.isEmpty()) {
      return;
    }
    new OutputFile(path, true, console).checkWritable();
    if (!edits.stream().map(Edit::text).allMatch(saved.charset().newEncoder()::canEncode)) {
      throw FileFault.unwritable(
          path.toString(),
          "the new text does not fit " + saved.charset().name() + "; save the file as UTF-8");
    }
    if (!Arrays.equals(bytes, InputFiles.bytes(path, console))) {
      throw FileFault.unwritable(
          path.toString(), "it was changed meanwhile; run the command again");
    }
  }

  void write(List<Edit> edits) throws FileFault {
    check(edits);
    if (!edits.isEmpty()) {
      new OutputFile(path, true, console).write(saved.encode(Edit.apply(saved.text(), edits)));
    }
  }

  /** Writes the file back as it was read. */
  void restore() throws FileFault {
    new OutputFile(path, true, console).write(bytes);
  }

  private FileFault notAShop() {
    return FileFault.unwritable(
        InputFiles.idOf(path).name(),
        "this command changes a .shop file on disk; make one with shop import");
  }
}
