package org.shopwright.language.text;

import java.util.Arrays;

/** Lines and columns, both from 1. A line ends with LF, CRLF or CR. */
public final class Lines {
  private final int[] starts;

  public Lines(String text) {
    int count = 1;
    for (int i = 0; i < text.length(); i++) {
      count += endsLine(text, i) ? 1 : 0;
    }
    starts = new int[count];
    int line = 1;
    for (int i = 0; line < count; i++) {
      if (endsLine(text, i)) {
        starts[line++] = i + 1;
      }
    }
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int column(int offset) {
    return offset - start(line(offset)) + 1;
  }

  /** The offset at which a line begins. */
  public int start(int line) {
    return starts[line - 1];
  }

  private static boolean endsLine(String text, int index) {
    char c = text.charAt(index);
    return c == '\n' || c == '\r' && !text.startsWith("\n", index + 1);
  }
}
