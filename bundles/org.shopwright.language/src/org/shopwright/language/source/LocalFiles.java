package org.shopwright.language.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.text.ShopLimits;

/** Reads files that other programs write, and that may be in their hands at this moment. */
public final class LocalFiles {
  /** An absolute path, a drive, a network share or a URL. */
  private static final Pattern NOT_RELATIVE = Pattern.compile("/|[A-Za-z][\\w+.-]*:");

  private static final String BEING_WRITTEN = "it is still being written";

  /** A file that has rested for so long counts as written. */
  private static final long REST_MILLIS = 250;

  private static final int MOST_WAITS = 8;

  private LocalFiles() {}

  /** What tells one state of a file from the next without reading it. */
  public record FileStamp(long size, long modified, @Nullable Object key) {
    private static final FileStamp MISSING = new FileStamp(-1, 0, null);

    public static FileStamp of(Path file) {
      try {
        BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
        return new FileStamp(found.size(), found.lastModifiedTime().toMillis(), found.fileKey());
      } catch (IOException e) {
        return MISSING;
      }
    }
  }

  static boolean isRelative(String path) {
    return !path.isBlank() && !NOT_RELATIVE.matcher(path.replace('\\', '/')).lookingAt();
  }

  /** A path as a shop writes it, with {@code /} between its folders. */
  public static String relativePath(String path) throws IOException {
    if (!isRelative(path)) {
      throw new IOException("only local files are read, by their path from this file's folder");
    }
    return path.replace('\\', '/');
  }

  /** The same path for all names of one file. */
  public static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      return file.toAbsolutePath().normalize();
    }
  }

  /**
   * Reads a file, and stops one byte past the limit. It refuses one that is locked or changes
   * meanwhile, and a pipe or a device, which a shop could otherwise make every door wait for.
   */
  public static byte[] read(Path file) throws IOException {
    requireReadable(file);
    FileStamp before = FileStamp.of(file);
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(ShopLimits.MAX_FILE_BYTES + 1);
    }
    if (!FileStamp.of(file).equals(before)) {
      throw new IOException(BEING_WRITTEN);
    }
    return bytes;
  }

  /** What a folder holds, sorted and without hidden files; nothing if it cannot be listed. */
  public static List<Path> list(@Nullable Path folder) {
    if (folder == null) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !String.valueOf(entry.getFileName()).matches("(?s)(\\.|~\\$).*"))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /** Whether a file is there, and nothing keeps it from being read. */
  public static boolean isReadable(Path file) {
    try {
      requireReadable(file);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Gives the writer of a file that has just changed up to two seconds to finish it. */
  static void awaitRest(Path file) throws IOException {
    FileStamp stamp = FileStamp.of(file);
    for (int waits = 0; waits < MOST_WAITS; waits++) {
      long age = Math.abs(System.currentTimeMillis() - stamp.modified());
      try {
        Thread.sleep(waits == 0 ? Math.max(0, REST_MILLIS - age) : REST_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      }
      FileStamp before = stamp;
      stamp = FileStamp.of(file);
      if (stamp.equals(before)) {
        return;
      }
    }
    throw new IOException(BEING_WRITTEN);
  }

  private static void requireReadable(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is no ordinary file");
    }
    try (FileChannel channel = FileChannel.open(file)) {
      if (isLocked(channel)) {
        throw new IOException("another program has locked it");
      }
    }
  }

  /** Our own threads take turns, or each would take the other's probe for a lock. */
  private static synchronized boolean isLocked(FileChannel channel) {
    try (FileLock probe = channel.tryLock(0, Long.MAX_VALUE, true)) {
      return probe == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException fileSystemHasNoLocks) {
      return false;
    }
  }
}
