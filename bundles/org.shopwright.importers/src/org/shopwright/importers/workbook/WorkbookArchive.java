package org.shopwright.importers.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ImportLimits;

/** The zip archive of an XLSX or ODS file, within the limit of its size. */
final class WorkbookArchive implements Closeable {
  private static final long MIB = 1 << 20;

  private final ZipFile zip;
  private final List<ZipArchiveEntry> entries;
  private final Map<String, ZipArchiveEntry> byName = new HashMap<>();
  private final List<InputStream> opened = new ArrayList<>();

  WorkbookArchive(byte[] content) throws IOException {
    zip =
        new ZipFile.Builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
            .get();
    entries = Collections.list(zip.getEntries());
    entries.forEach(entry -> byName.put(key(entry.getName()), entry));
  }

  /** Unpacks everything once, since an archive may lie about its sizes. */
  void check() throws IOException {
    requireWithinLimit(
        entries.stream().mapToLong(entry -> Math.min(entry.getSize(), Integer.MAX_VALUE)).sum());
    long unpacked = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : entries) {
      CRC32 checksum = new CRC32();
      try (InputStream in = zip.getInputStream(entry)) {
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          checksum.update(buffer, 0, count);
          unpacked += count;
          requireWithinLimit(unpacked);
        }
      }
      if (checksum.getValue() != entry.getCrc()) {
        throw new IOException("wrong checksum in " + entry.getName());
      }
    }
  }

  private static void requireWithinLimit(long bytes) {
    ImportLimits.require(
        (bytes + MIB - 1) / MIB,
        ImportLimits.UNPACKED_MIB,
        "MiB of unpacked workbook",
        CellPosition.TOP);
  }

  boolean has(String name) {
    return byName.containsKey(key(name));
  }

  /** Opens a part, which lives as long as the archive. */
  XmlPart open(String name) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = byName.get(key(name));
    if (entry == null) {
      throw new IOException("there is no part " + name);
    }
    InputStream in = zip.getInputStream(entry);
    opened.add(in);
    return new XmlPart(in);
  }

  private static String key(String name) {
    return name.replace('\\', '/').toLowerCase(Locale.ROOT);
  }

  @Override
  public void close() throws IOException {
    for (InputStream in : opened) {
      in.close();
    }
    zip.close();
  }
}
