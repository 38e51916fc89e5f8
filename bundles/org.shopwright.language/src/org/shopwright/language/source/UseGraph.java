package org.shopwright.language.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.shopwright.language.syntax.UsePaths;
import org.shopwright.report.SourceId;

/**
 * Which files use which, among those of one door. It reads no tables, and a saved text only when it
 * has changed.
 */
public final class UseGraph {
  /** A file that is younger could change again without a new stamp. */
  private static final long SETTLED_MILLIS = 2000;

  /** An editor asks after each keystroke, and the files around it seldom change. */
  private static final Map<Path, SavedUses> SAVED = new ConcurrentHashMap<>();

  private record SavedUses(LocalFiles.FileStamp stamp, List<String> paths) {}

  private final SourceProvider provider;
  private final Map<SourceId, List<SourceId>> direct = new HashMap<>();

  public UseGraph(SourceProvider provider) {
    this.provider = provider;
  }

  /** The files that use one, directly or not, and that no other of them uses. */
  public List<SourceId> shopsUsing(SourceId file) {
    return shopsUsing(file, provider.shopsNear(file));
  }

  /** The same among these candidates, in their order. */
  public List<SourceId> shopsUsing(SourceId file, List<SourceId> candidates) {
    Map<SourceId, Set<Object>> users = new LinkedHashMap<>();
    Object wanted = identity(file);
    for (SourceId candidate : candidates) {
      Set<Object> reached = reachedFrom(candidate);
      if (reached.contains(wanted) && !identity(candidate).equals(wanted)) {
        users.put(candidate, reached);
      }
    }
    return users.keySet().stream()
        .filter(
            user -> {
              Object own = identity(user);
              return users.values().stream().noneMatch(reached -> reached.contains(own));
            })
        .toList();
  }

  private Set<Object> reachedFrom(SourceId start) {
    Set<Object> reached = new HashSet<>();
    Deque<SourceId> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      for (SourceId used : direct.computeIfAbsent(waiting.remove(), this::usedBy)) {
        if (reached.add(identity(used))) {
          waiting.add(used);
        }
      }
    }
    return reached;
  }

  private Object identity(SourceId id) {
    return provider.locationOf(id).<Object>map(LocalFiles::identity).orElse(id);
  }

  private List<SourceId> usedBy(SourceId user) {
    try {
      return pathsIn(user).stream()
          .filter(Source::isShopName)
          .flatMap(path -> target(user, path).stream())
          .toList();
    } catch (IOException | IllegalArgumentException unreadable) {
      return List.of();
    }
  }

  private List<String> pathsIn(SourceId user) throws IOException {
    Optional<Path> saved =
        provider.isEdited(user)
            ? Optional.empty()
            : provider.locationOf(user).map(Path::toAbsolutePath);
    if (saved.isEmpty()) {
      return UsePaths.in(provider.read(user).text());
    }
    LocalFiles.FileStamp stamp = LocalFiles.FileStamp.of(saved.get());
    SavedUses known = SAVED.get(saved.get());
    if (known != null && known.stamp().equals(stamp)) {
      return known.paths();
    }
    List<String> paths = UsePaths.in(provider.read(user).text());
    if (System.currentTimeMillis() - stamp.modified() > SETTLED_MILLIS) {
      SAVED.put(saved.get(), new SavedUses(stamp, paths));
    }
    return paths;
  }

  private Optional<SourceId> target(SourceId user, String path) {
    try {
      return Optional.of(provider.beside(user, LocalFiles.relativePath(path)));
    } catch (IOException | IllegalArgumentException noFile) {
      return Optional.empty();
    }
  }
}
