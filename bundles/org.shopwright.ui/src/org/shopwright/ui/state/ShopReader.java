package org.shopwright.ui.state;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.shopwright.ide.files.EditedShop;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceProvider;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.SourceId;

/**
 * Reads the files of one shop, and remembers which it has been asked for. Any thread may use it.
 */
final class ShopReader {
  private final SourceId id;
  private final SourceProvider saved;
  private final SourceProvider edited;

  /** The other files that any text of the shop has named, scheduled or only typed. */
  private final Set<SourceId> others = ConcurrentHashMap.newKeySet();

  private final Set<Path> locations = ConcurrentHashMap.newKeySet();

  ShopReader(SourceId id, SourceProvider saved) {
    this.id = id;
    this.saved = saved;
    edited = new EditorSources(saved);
  }

  SourceProvider saved() {
    return saved;
  }

  SourceProvider edited() {
    return edited;
  }

  SourceSet asSaved(String text) {
    return read(saved, text);
  }

  SourceSet asEdited(String text) {
    return read(edited, text);
  }

  /** The edited text, and a shop that uses it. That takes a look at all shop files around. */
  EditedShop withUser(String text) {
    EditedShop shop = EditedShop.read(edited, new Source(id, text));
    shop.otherFiles().forEach(this::remember);
    return shop;
  }

  boolean reads(Set<SourceId> files) {
    return others.stream().anyMatch(files::contains);
  }

  boolean reads(Path file) {
    return locations.contains(file);
  }

  private SourceSet read(SourceProvider provider, String text) {
    SourceSet sources = SourceSet.read(provider, new Source(id, text));
    sources.files().stream().skip(1).forEach(this::remember);
    return sources;
  }

  /** An open file that has just come to be used may be a part of this shop now. */
  private void remember(SourceId file) {
    if (others.add(file)) {
      saved.locationOf(file).ifPresent(locations::add);
      ShopSessions.open().stream()
          .filter(shop -> shop.id().equals(file))
          .forEach(ShopSession::outdate);
    }
  }
}
