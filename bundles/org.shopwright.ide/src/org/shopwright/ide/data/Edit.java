package org.shopwright.ide.data;

import java.util.List;
import org.shopwright.language.text.Span;

/**
 * Replaces a stretch of text. The edits of one list are in text order, do not overlap, and all
 * count their offsets in the text as it was before any of them.
 */
public record Edit(int offset, int length, String text) {
  public static Edit insert(int offset, String text) {
    return new Edit(offset, 0, text);
  }

  public static Edit replace(Span span, String text) {
    return new Edit(span.offset(), span.length(), text);
  }

  /** Returns the text with all the edits made. */
  public static String apply(String original, List<Edit> edits) {
    StringBuilder result = new StringBuilder(original.length());
    int done = 0;
    for (Edit edit : edits) {
      result.append(original, done, edit.offset).append(edit.text);
      done = edit.end();
    }
    return result.append(original, done, original.length()).toString();
  }

  public int end() {
    return offset + length;
  }
}
