package org.shopwright.importers.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportLimits;

/** What the workbook reader does not look at: the archive's size and health, and merged cells. */
final class WorkbookArchive implements Closeable {
  private static final long MIB = 1 << 20;

  private final ZipFile zip;
  private final List<ZipArchiveEntry> entries;

  WorkbookArchive(byte[] content) throws IOException {
    zip =
        new ZipFile.Builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
            .get();
    entries = Collections.list(zip.getEntries());
  }

  /** Unpacks everything once, since an archive may lie about its sizes. */
  void check() throws IOException {
    if (entries.stream().noneMatch(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))) {
      throw new ImportException(
          ImportCode.UNREADABLE_FILE,
          CellPosition.TOP,
          "this is a zip archive but not an .xlsx workbook; save the sheet as .xlsx or CSV");
    }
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

  /** Whether the workbook has number formats; the reader fails if asked for absent ones. */
  boolean hasStyles() {
    return entries.stream().anyMatch(entry -> entry.getName().matches("(?i).*styles\\d*\\.xml"));
  }

  /** Returns the ranges of merged cells in the sheet with this relationship id. */
  List<CellRangeAddress> mergedCells(String sheetId) throws IOException, XMLStreamException {
    List<String> targets = new ArrayList<>();
    for (ZipArchiveEntry entry : entries) {
      if (entry.getName().matches("(?i).*workbook\\d*\\.xml\\.rels")) {
        forEach(
            entry,
            "Relationship",
            xml -> {
              if (sheetId.equals(xml.getAttributeValue(null, "Id"))) {
                targets.add(xml.getAttributeValue(null, "Target"));
              }
            });
      }
    }
    List<CellRangeAddress> ranges = new ArrayList<>();
    for (ZipArchiveEntry entry : entries) {
      if (targets.stream().anyMatch(("/" + entry.getName())::endsWith)) {
        forEach(
            entry,
            "mergeCell",
            xml -> ranges.add(CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref"))));
      }
    }
    return ranges;
  }

  private void forEach(ZipArchiveEntry entry, String element, Consumer<XMLStreamReader> action)
      throws IOException, XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT && element.equals(xml.getLocalName())) {
          action.accept(xml);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
