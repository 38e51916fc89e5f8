package org.shopwright.language.source;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The content of a table, such as a CSV file or a workbook. Equal bytes make equal tables. */
public final class TableData {
  private final byte[] bytes;
  private final boolean typed;

  private TableData(byte[] bytes, boolean typed) {
    this.bytes = bytes;
    this.typed = typed;
  }

  /** A table as it is saved. */
  public static TableData of(byte[] bytes) {
    return new TableData(bytes.clone(), false);
  }

  /** A table as an editor shows it. */
  public static TableData ofText(String text) {
    return new TableData(text.getBytes(StandardCharsets.UTF_8), true);
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  public int size() {
    return bytes.length;
  }

  /** Whether it comes from an editor, and so is UTF-8 whatever its file is. */
  public boolean isTyped() {
    return typed;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TableData table
        && typed == table.typed
        && Arrays.equals(bytes, table.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }
}
