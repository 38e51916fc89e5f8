package org.shopwright.language.source;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import org.shopwright.language.problems.Code;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.language.text.UnreadableException;
import org.shopwright.report.SourceId;

/**
 * The file that a shop names as its baseline.
 *
 * @param path as the header writes it
 * @param id the file; empty if the path names none that may be read
 * @param text empty if there is a fault
 * @param fault why it could not be read
 */
public record BaselineSource(
    String path, Optional<SourceId> id, String text, Optional<BaselineFault> fault) {

  /** Reads the file at a path from the folder of the source that names it. Nothing is thrown. */
  public static BaselineSource read(SourceProvider provider, SourceId user, String path) {
    String portable = path.replace('\\', '/');
    if (!LocalFiles.isRelative(path)) {
      return failed(
          path, Optional.empty(), Code.INVALID_BASELINE, "is no path from this file's folder");
    }
    Optional<SourceId> id = Optional.empty();
    try {
      id = Optional.of(provider.beside(user, portable));
      return new BaselineSource(path, id, provider.readData(id.get()).text(), Optional.empty());
    } catch (UnreadableException e) {
      boolean tooLarge = ShopLimits.FILE_TOO_LARGE.equals(e.getMessage());
      return failed(
          path,
          id,
          Code.INVALID_BASELINE,
          tooLarge ? "is larger than the limit of 32 MiB" : "is not valid text");
    } catch (NoSuchFileException e) {
      return failed(path, id, Code.MISSING_BASELINE, "does not exist");
    } catch (IOException e) {
      String reason = FileErrors.reason(e).replaceFirst("\\.$", "");
      return failed(path, id, Code.MISSING_BASELINE, "cannot be read (" + reason + ")");
    } catch (IllegalArgumentException e) {
      return failed(path, Optional.empty(), Code.INVALID_BASELINE, "is no valid path");
    }
  }

  private static BaselineSource failed(String path, Optional<SourceId> id, Code code, String why) {
    return new BaselineSource(path, id, "", Optional.of(new BaselineFault(code, why)));
  }
}
