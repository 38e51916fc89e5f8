package org.shopwright.ide.server;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.shopwright.language.source.LocalFiles;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceProvider;
import org.shopwright.language.source.TableData;
import org.shopwright.language.text.ShopText;
import org.shopwright.report.SourceId;

/**
 * The texts that the client has open, and else the files of this computer. A source's name is its
 * URI, as the client spells it if it is open.
 */
final class OpenDocuments implements SourceProvider {
  private final Map<SourceId, OpenText> texts = new ConcurrentHashMap<>();
  private final FolderScan folders = new FolderScan();

  record OpenText(String text, int version) {}

  FolderScan folders() {
    return folders;
  }

  void put(SourceId id, String text, int version) {
    texts.put(id, new OpenText(text, version));
  }

  void remove(SourceId id) {
    texts.remove(id);
  }

  Optional<OpenText> find(SourceId id) {
    return Optional.ofNullable(texts.get(id));
  }

  @Override
  public boolean isEdited(SourceId id) {
    return texts.containsKey(id);
  }

  @Override
  public Source read(SourceId id) throws IOException {
    Optional<OpenText> open = find(id);
    if (open.isPresent()) {
      return new Source(id, open.get().text());
    }
    Path file = locationOf(id).orElseThrow(() -> new IOException("it is no local file"));
    return new Source(id, ShopText.decode(LocalFiles.read(file)).text());
  }

  @Override
  public TableData readTable(SourceId id) throws IOException {
    Optional<OpenText> open = find(id);
    return open.isPresent()
        ? TableData.ofText(open.get().text())
        : SourceProvider.super.readTable(id);
  }

  @Override
  public Optional<Path> locationOf(SourceId id) {
    try {
      URI uri = uriOf(id);
      boolean isLocal = "file".equalsIgnoreCase(uri.getScheme()) && uri.getRawAuthority() == null;
      return isLocal ? Optional.of(Path.of(uri)) : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException noFile) {
      return Optional.empty();
    }
  }

  @Override
  public SourceId beside(SourceId source, String path) throws IOException {
    try {
      URI file = uriOf(source);
      if (file.isOpaque()) {
        throw new IOException("this text is not saved yet");
      }
      SourceId named =
          new SourceId(file.resolve(new URI(null, null, "./" + path, null)).toASCIIString());
      return locationOf(named).map(this::idOf).orElse(named);
    } catch (URISyntaxException e) {
      throw new IOException("this text has no folder", e);
    }
  }

  /** The open files, those in its folder, and those in the client's folders. */
  @Override
  public List<SourceId> shopsNear(SourceId id) {
    Optional<Path> file = locationOf(id);
    if (file.isEmpty()) {
      return List.of();
    }
    Stream<Path> saved =
        Stream.concat(LocalFiles.list(file.get().getParent()).stream(), folders.shops().stream());
    return Stream.concat(
            texts.keySet().stream().sorted(Comparator.comparing(SourceId::name)),
            saved.filter(path -> Source.isShopName(path.toString())).map(this::idOf))
        .distinct()
        .toList();
  }

  /** Clients differ in what they escape, so an open file is found by its path. */
  private SourceId idOf(Path file) {
    return texts.keySet().stream()
        .filter(open -> locationOf(open).filter(file::equals).isPresent())
        .findFirst()
        .orElseGet(() -> new SourceId(file.toUri().toString()));
  }

  private static URI uriOf(SourceId id) throws URISyntaxException {
    return new URI(
        new URI(id.name().replace(" ", "%20"))
            .toASCIIString()
            .replaceFirst("^file:/(?!/)", "file:///"));
  }
}
