package org.shopwright.importers.workbook;

import java.nio.ByteBuffer;

/** Walks through the records of an {@code .xls} file. A long one goes on in further records. */
final class XlsRecords {
  private static final int CONTINUE = 0x3C;

  private final ByteBuffer stream;
  private int end;
  private int type;

  XlsRecords(ByteBuffer stream) {
    this.stream = stream;
  }

  /** Makes the record at this offset the next. */
  void seek(int offset) {
    end = offset;
  }

  int offset() {
    return end;
  }

  /** Moves to the next record, and returns its type. */
  int next() {
    stream.position(end);
    type = stream.getShort() & 0xFFFF;
    int length = stream.getShort() & 0xFFFF;
    end = stream.position() + length;
    return type;
  }

  /** How many bytes are left in the record, without its continuations. */
  int left() {
    return end - stream.position();
  }

  /** Whether anything is left, in the record or in a continuation. */
  boolean hasMore() {
    return left() > 0 || stream.getShort(end) == CONTINUE;
  }

  int readByte() {
    while (left() == 0) {
      if (next() != CONTINUE) {
        throw new IllegalStateException("a record is cut short by one of type " + type);
      }
    }
    return stream.get() & 0xFF;
  }

  int readShort() {
    return readByte() | readByte() << 8;
  }

  int readInt() {
    return readShort() | readShort() << 16;
  }

  long readLong() {
    return readInt() & 0xFFFFFFFFL | (long) readInt() << 32;
  }

  /** Reads a text of so many characters. Each continuation says anew how wide they are. */
  String readText(int length) {
    int flags = length == 0 && !hasMore() ? 0 : readByte();
    int runs = (flags & 8) == 0 ? 0 : readShort();
    int phonetic = (flags & 4) == 0 ? 0 : readInt();
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      flags = left() == 0 ? readByte() : flags;
      text.append((char) ((flags & 1) == 0 ? readByte() : readShort()));
    }
    for (long skipped = 4L * runs + phonetic; skipped > 0; skipped--) {
      readByte();
    }
    return text.toString();
  }
}
