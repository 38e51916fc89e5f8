package org.shopwright.report.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file whole or not at all, so that a failure loses nothing. */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;

  private AtomicFile() {}

  /**
   * Creates or replaces a file, and changes only its content: its owner, group, permissions and
   * links stay. A draft is renamed to it, so that a reader sees no half. Only where that would
   * change more than the content is the file overwritten in place.
   */
  public static void write(Path file, byte[] content) throws IOException {
    Path target = behindLinks(file);
    Path draft = target.resolveSibling(".shop-" + UUID.randomUUID() + ".tmp");
    try {
      if (!Files.isRegularFile(target)) {
        Files.createFile(draft);
      } else if (!copyExactly(target, draft)) {
        overwrite(target, content);
        return;
      }
      fill(draft, content);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Unlike the real path, it need not exist. */
  private static Path behindLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links run in a circle");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** Copies a file with its attributes, and tells whether the copy can take its place unnoticed. */
  private static boolean copyExactly(Path file, Path copy) throws IOException {
    try {
      Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
    } catch (AccessDeniedException folderIsReadOnly) {
      return false;
    }
    if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return Files.getOwner(file).equals(Files.getOwner(copy));
    }
    // A hard link is a second name, which would keep the old content.
    String kept = "unix:uid,gid,mode,nlink";
    return Files.readAttributes(file, kept).equals(Files.readAttributes(copy, kept));
  }

  private static void overwrite(Path file, byte[] content) throws IOException {
    byte[] old = Files.readAllBytes(file);
    try {
      fill(file, content);
    } catch (IOException failure) {
      fill(file, old);
      throw failure;
    }
  }

  /** Truncates last, so that on a full disk the old content still has its room. */
  private static void fill(Path file, byte[] content) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
        channel.write(rest);
      }
      channel.truncate(content.length);
      channel.force(true);
    }
  }
}
