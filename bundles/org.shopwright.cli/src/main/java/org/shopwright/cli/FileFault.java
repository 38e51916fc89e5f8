package org.shopwright.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.shopwright.language.problems.Code;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;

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

  static FileFault unreadable(String file, String reason) {
    return new FileFault(file, Code.UNREADABLE_FILE.id(), "cannot read the file: " + reason);
  }

  static FileFault unreadable(String file, IOException cause) {
    return unreadable(
        file, cause instanceof NoSuchFileException ? "it does not exist" : reason(cause));
  }

  static FileFault unwritable(String file, String reason) {
    return new FileFault(file, "unwritable-file", "cannot write the file: " + reason);
  }

  static FileFault unwritable(String file, IOException cause) {
    return unwritable(
        file,
        cause instanceof NoSuchFileException
            ? "its folder does not exist or takes no files"
            : reason(cause));
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
    return reason == null ? "the system refused" : reason;
  }

  String file() {
    return file;
  }

  Finding finding() {
    return new Finding(Severity.ERROR, code, String.valueOf(getMessage()), 0, 0, 1, 1);
  }
}
