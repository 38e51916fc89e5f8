package org.shopwright.importers.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The container of an {@code .xls} file: named streams, each a chain of sectors ([MS-CFB]). */
final class CompoundFile {
  private static final int HEADER_SECTORS = 109;
  private static final int ENTRY_BYTES = 128;
  private static final int SMALL_SECTOR = 64;
  private static final int SMALL_STREAM = 4096;

  private final ByteBuffer file;
  private final int sectorSize;
  private final ByteBuffer allocation;
  private final ByteBuffer directory;

  CompoundFile(byte[] content) throws IOException {
    file = littleEndian(content);
    int shift = file.getShort(0x1E);
    if (shift != 9 && shift != 12) {
      throw new IOException("unknown size of sectors");
    }
    sectorSize = 1 << shift;
    allocation = allocation();
    directory = chain(file.getInt(0x30));
  }

  static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /**
   * The header lists the table's first sectors; further lists each end with the next one's place.
   */
  private ByteBuffer allocation() throws IOException {
    int count = file.getInt(0x2C);
    if (count > file.capacity() / sectorSize) {
      throw new IOException("more sectors than the file has");
    }
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    int list = 0x4C;
    int left = HEADER_SECTORS;
    for (int index = 0; index < count; index++, left--, list += Integer.BYTES) {
      if (left == 0) {
        list = offset(file.getInt(index == HEADER_SECTORS ? 0x44 : list));
        left = sectorSize / Integer.BYTES - 1;
      }
      copy(file, offset(file.getInt(list)), sectorSize, table);
    }
    return littleEndian(table.toByteArray());
  }

  private int offset(int sector) {
    return Math.multiplyExact(sector + 1, sectorSize);
  }

  private ByteBuffer chain(int first) throws IOException {
    return chain(first, allocation, file, sectorSize, 1);
  }

  private static ByteBuffer chain(
      int first, ByteBuffer next, ByteBuffer data, int size, int skipped) throws IOException {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    for (int sector = first; sector >= 0; sector = next.getInt(sector * Integer.BYTES)) {
      if (stream.size() > data.capacity()) {
        throw new IOException("a chain of sectors is a circle");
      }
      copy(data, Math.multiplyExact(sector + skipped, size), size, stream);
    }
    return littleEndian(stream.toByteArray());
  }

  /** Some writers do not fill the last sector. */
  private static void copy(ByteBuffer data, int from, int size, ByteArrayOutputStream to) {
    to.write(data.array(), from, Math.min(size, data.capacity() - from));
  }

  /** A stream at the top of the container; an embedded document has its own further down. */
  Optional<ByteBuffer> stream(String name) throws IOException {
    Deque<Integer> open = new ArrayDeque<>(List.of(directory.getInt(0x4C)));
    Set<Integer> seen = new HashSet<>();
    while (!open.isEmpty()) {
      int index = open.pop();
      if (index >= 0 && seen.add(index)) {
        int entry = Math.multiplyExact(index, ENTRY_BYTES);
        int length = Math.max(0, Math.min(62, directory.getShort(entry + 0x40) - 2));
        if (name.equalsIgnoreCase(
            new String(directory.array(), entry, length, StandardCharsets.UTF_16LE))) {
          return Optional.of(content(entry));
        }
        open.push(directory.getInt(entry + 0x44));
        open.push(directory.getInt(entry + 0x48));
      }
    }
    return Optional.empty();
  }

  private ByteBuffer content(int entry) throws IOException {
    int first = directory.getInt(entry + 0x74);
    int size = directory.getInt(entry + 0x78);
    ByteBuffer stream =
        size >= SMALL_STREAM
            ? chain(first)
            : chain(
                first, chain(file.getInt(0x3C)), chain(directory.getInt(0x74)), SMALL_SECTOR, 0);
    return stream.limit(size);
  }
}
