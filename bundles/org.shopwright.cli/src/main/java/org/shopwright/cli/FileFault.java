package org.shopwright.cli;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import org.shopwright.language.problems.Code;
import org.shopwright.language.source.FileErrors;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;

/** A file that cannot be read or written, with the reason in one line. */
final class FileFault extends Exception {
  private static final long serialVersionUID = 1;

  private final String file;
  private final String code;

  private FileFault(String file, String code, String message) {
    super(message);
    this.file = file;
    this.code = code;
  }

  static FileFault unreadable(String file, IOException cause) {
    return new FileFault(file, Code.UNREADABLE_FILE.id(), FileErrors.cannotRead(cause));
  }

  static FileFault unwritable(String file, String reason) {
    return new FileFault(file, "unwritable-file", "cannot write the file: " + reason);
  }

  static FileFault unwritable(String file, IOException cause) {
    return unwritable(
        file,
        cause instanceof NoSuchFileException
            ? "its folder does not exist or takes no files"
            : FileErrors.reason(cause));
  }

  /** The file is sound, but the command cannot do with it what was asked. */
  static FileFault refused(String file, String code, String message) {
    return new FileFault(file, code, message);
  }

  Finding finding() {
    return Finding.about(new SourceId(file), Severity.ERROR, code, String.valueOf(getMessage()));
  }
}
