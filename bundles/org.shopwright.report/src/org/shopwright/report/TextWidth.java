package org.shopwright.report;

import java.util.ArrayList;
import java.util.List;

/** The width of text in a terminal, where East Asian characters take two columns. */
public final class TextWidth {
  /** First and last code points of the blocks that terminals draw two columns wide. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x231A, 0x231B, 0x26A1, 0x26A1, 0x2705, 0x2705, 0x274C, 0x274C, 0x2B50, 0x2B50,
    0x2E80, 0x303E, 0x3041, 0xA4CF, 0xA960, 0xA97F, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F,
    0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F7E0, 0x1F7EB, 0x1F900,
    0x1FAFF, 0x20000, 0x3FFFD
  };

  private static final int FIRST_COMBINING = 0x300;

  private TextWidth() {}

  public static int of(String text) {
    return text.codePoints().map(TextWidth::of).sum();
  }

  /** 0 for a mark that combines with the character before it, 2 for a wide one, otherwise 1. */
  public static int of(int codePoint) {
    if (codePoint < FIRST_COMBINING) {
      return 1;
    }
    int type = Character.getType(codePoint);
    boolean hangulTail = codePoint >= 0x1160 && codePoint <= 0x11FF;
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT
        || hangulTail) {
      return 0;
    }
    for (int i = 0; i < WIDE.length && WIDE[i] <= codePoint; i += 2) {
      if (codePoint <= WIDE[i + 1]) {
        return 2;
      }
    }
    return 1;
  }

  public static String padRight(String text, int width) {
    return text + " ".repeat(Math.max(0, width - of(text)));
  }

  public static String padLeft(String text, int width) {
    return " ".repeat(Math.max(0, width - of(text))) + text;
  }

  /** Breaks text at spaces, though not inside a date and its time. A longer word gets a line. */
  public static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" (?!\\d\\d:\\d\\d)")) {
      int last = lines.size() - 1;
      if (last >= 0 && of(lines.get(last)) + 1 + of(word) <= width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }
}
