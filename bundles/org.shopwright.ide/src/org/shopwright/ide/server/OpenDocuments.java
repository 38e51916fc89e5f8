package org.shopwright.ide.server;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.shopwright.language.source.DiskSources;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceProvider;
import org.shopwright.report.SourceId;

/** The texts that the client has open. A source's name is its URI, as the client spells it. */
final class OpenDocuments implements SourceProvider {
  private final Map<SourceId, String> texts = new ConcurrentHashMap<>();

  void put(SourceId id, String text) {
    texts.put(id, text);
  }

  void remove(SourceId id) {
    texts.remove(id);
  }

  @Override
  public Source read(SourceId id) throws IOException {
    String text = texts.get(id);
    if (text == null) {
      throw new IOException("it is not open");
    }
    return new Source(id, text);
  }

  /** A baseline is seldom open, so it comes from disk, if it is a file of this computer. */
  @Override
  public Source readData(SourceId id) throws IOException {
    if (texts.containsKey(id)) {
      return read(id);
    }
    URI uri = URI.create(id.name());
    if (!"file".equalsIgnoreCase(uri.getScheme()) || uri.getRawAuthority() != null) {
      throw new IOException("it is no local file");
    }
    return new Source(id, new DiskSources().readData(new SourceId(Path.of(uri).toString())).text());
  }

  @Override
  public SourceId beside(SourceId source, String path) throws IOException {
    try {
      URI file = new URI(source.name().replace(" ", "%20"));
      if (file.isOpaque()) {
        throw new IOException("this text is not saved yet");
      }
      return new SourceId(file.resolve(new URI(null, null, "./" + path, null)).toASCIIString());
    } catch (URISyntaxException e) {
      throw new IOException("this text has no folder", e);
    }
  }
}
