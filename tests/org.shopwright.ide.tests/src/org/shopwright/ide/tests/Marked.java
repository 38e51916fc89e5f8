package org.shopwright.ide.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.shopwright.engine.Progress;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.RenameException;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.DiskSources;
import org.shopwright.report.ShopReport;

/** A text in which a bar marks the caret. */
record Marked(String text, int caret) {
  static Marked of(String marked) {
    return new Marked(marked.replace("|", ""), marked.indexOf('|'));
  }

  static String example(String name) {
    try {
      return Files.readString(Path.of(System.getProperty("shopwright.root"), "examples", name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ShopReport schedule(Analysis analysis) {
    return ShopPipeline.schedule(
        analysis, analysis.settings().withTimeLimit(Duration.ofMillis(30)), Progress.NONE);
  }

  /** The edits of a rename in a shop of one text. */
  static List<Edit> rename(Analysis analysis, int caret, String name) throws RenameException {
    return ShopServices.renaming(analysis, caret, new DiskSources()).to(name).get(0).edits();
  }

  Analysis analysis() {
    return ShopPipeline.analyze(text);
  }
}
