package org.shopwright.language.source;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Words a failed file operation for the user, without the path. */
public final class FileErrors {
  private FileErrors() {}

  public static String cannotRead(IOException cause) {
    return "cannot read the file: "
        + (cause instanceof NoSuchFileException ? "it does not exist" : reason(cause));
  }

  public static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
    return reason == null ? "the system refused" : reason;
  }
}
