package org.shopwright.ide.server;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.source.LocalFiles;
import org.shopwright.language.source.Source;

/** The {@code .shop} files in the client's folders, any of which may use an open file. */
final class FolderScan {
  /** A folder may be someone's whole home, so the scan ends here, with the nearest files found. */
  private static final int MOST_ENTRIES = 10_000;

  private static final long KEPT_NANOS = Duration.ofSeconds(30).toNanos();
  private static final Set<String> OF_BUILDS = Set.of("target", "node_modules");

  private List<Path> roots = List.of();
  private @Nullable List<Path> shops;
  private long scanned;

  synchronized void setRoots(List<Path> folders) {
    roots = List.copyOf(folders);
    forget();
  }

  /** For when files may have come or gone. */
  synchronized void forget() {
    shops = null;
  }

  synchronized List<Path> shops() {
    List<Path> known = shops;
    if (known == null || System.nanoTime() - scanned > KEPT_NANOS) {
      known = scan();
      shops = known;
      scanned = System.nanoTime();
    }
    return known;
  }

  private List<Path> scan() {
    List<Path> found = new ArrayList<>();
    Deque<Path> waiting = new ArrayDeque<>(roots);
    for (int entries = 0; !waiting.isEmpty() && entries < MOST_ENTRIES; ) {
      for (Path entry : LocalFiles.list(waiting.remove())) {
        entries++;
        if (Source.isShopName(entry.toString())) {
          found.add(entry);
        } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
            && !OF_BUILDS.contains(String.valueOf(entry.getFileName()))) {
          waiting.add(entry);
        }
      }
    }
    return List.copyOf(found);
  }
}
