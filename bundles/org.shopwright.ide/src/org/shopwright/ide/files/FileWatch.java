package org.shopwright.ide.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.shopwright.language.source.LocalFiles;
import org.shopwright.language.source.LocalFiles.FileStamp;

/**
 * Notices what other programs do to files. It asks the disk again and again, which unlike the
 * systems' notifications also works on network drives, and for a folder that is not there yet.
 */
public final class FileWatch {
  /** The time between two calls of {@link #poll}. */
  public static final int PAUSE_MILLIS = 300;

  private final Map<Path, Sighting> seen = new HashMap<>();
  private final Map<Path, Sighting> reported = new HashMap<>();

  /** {@code worthRetrying}: a shop could not read the file, and nothing is in the way now. */
  private record Sighting(FileStamp stamp, boolean worthRetrying) {}

  /**
   * Returns the files to read again: those that have changed or been unlocked, and have then rested
   * since the last call. A file is returned once at first too, as it may have changed before.
   *
   * @param unread those of the files that a shop could not read
   */
  public Set<Path> poll(Set<Path> files, Set<Path> unread) {
    seen.keySet().retainAll(files);
    reported.keySet().retainAll(files);
    Set<Path> changed = new HashSet<>();
    for (Path file : files) {
      Sighting now =
          new Sighting(FileStamp.of(file), unread.contains(file) && LocalFiles.isReadable(file));
      if (now.equals(seen.put(file, now))) {
        Sighting last = reported.put(file, now);
        if (last == null
            || !last.stamp().equals(now.stamp())
            || now.worthRetrying() && !last.worthRetrying()) {
          changed.add(file);
        }
      }
    }
    return changed;
  }
}
