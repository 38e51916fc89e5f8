package org.shopwright.language.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.language.text.ShopText;
import org.shopwright.report.SourceId;

/** Reads files from disk. A source's name is its path. */
public final class DiskSources implements SourceProvider {
  @Override
  public Source read(SourceId id) throws IOException {
    return new Source(id, ShopText.decode(bytes(Path.of(id.name()))).text());
  }

  /** Refuses a pipe or a device, which a shop could otherwise make every door wait for. */
  @Override
  public Source readData(SourceId id) throws IOException {
    Path file = Path.of(id.name());
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new IOException("it is no ordinary file");
    }
    return read(id);
  }

  /** Stops one byte past the limit, which is enough for the readers to refuse the file. */
  public static byte[] bytes(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(ShopLimits.MAX_FILE_BYTES + 1);
    }
  }
}
