package org.shopwright.language.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.language.text.ShopText;
import org.shopwright.report.SourceId;

/** Reads files from disk. A source's name is its path. */
public final class DiskSources implements SourceProvider {
  private final boolean waitsForWriters;

  /** For a door that hears of a file's next change, and so need not wait for it. */
  public DiskSources() {
    this(false);
  }

  private DiskSources(boolean waitsForWriters) {
    this.waitsForWriters = waitsForWriters;
  }

  /** For a single run: it waits a moment for a table that is being written. */
  public static DiskSources patient() {
    return new DiskSources(true);
  }

  @Override
  public Source read(SourceId id) throws IOException {
    return new Source(id, ShopText.decode(LocalFiles.read(Path.of(id.name()))).text());
  }

  @Override
  public TableData readTable(SourceId id) throws IOException {
    if (waitsForWriters) {
      LocalFiles.awaitRest(Path.of(id.name()));
    }
    return SourceProvider.super.readTable(id);
  }

  /** Leaves {@code ..} out of the name, unless a link makes that another file. */
  @Override
  public SourceId beside(SourceId source, String path) throws IOException {
    Path joined = Path.of(SourceProvider.super.beside(source, path).name());
    Path plain = joined.normalize();
    boolean isSame = LocalFiles.identity(plain).equals(LocalFiles.identity(joined));
    return new SourceId((isSame ? plain : joined).toString());
  }

  @Override
  public Optional<Path> locationOf(SourceId id) {
    return id.equals(Source.STANDARD_INPUT) ? Optional.empty() : Optional.of(Path.of(id.name()));
  }

  @Override
  public List<SourceId> shopsNear(SourceId id) {
    return locationOf(id).stream()
        .flatMap(file -> LocalFiles.list(file.toAbsolutePath().getParent()).stream())
        .map(Path::toString)
        .filter(Source::isShopName)
        .map(SourceId::new)
        .toList();
  }

  /**
   * Reads a file that the user has named, which may be a pipe. It stops one byte past the limit,
   * which is enough for the readers to refuse the file.
   */
  public static byte[] bytes(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(ShopLimits.MAX_FILE_BYTES + 1);
    }
  }
}
