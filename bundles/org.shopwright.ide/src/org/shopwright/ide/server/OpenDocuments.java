package org.shopwright.ide.server;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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
}
