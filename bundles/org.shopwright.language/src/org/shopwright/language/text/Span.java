package org.shopwright.language.text;

import org.shopwright.report.SourceId;

/** A stretch of one source's text, in UTF-16 units. */
public record Span(SourceId source, int offset, int length) {
  public static Span between(SourceId source, int start, int end) {
    return new Span(source, start, end - start);
  }

  public int end() {
    return offset + length;
  }

  /** From this span's start to the end of a later one in the same source. */
  public Span through(Span last) {
    return between(source, offset, last.end());
  }

  public boolean holds(SourceId file, int place) {
    return source.equals(file) && offset <= place && place < end();
  }

  public String in(String text) {
    return text.substring(offset, end());
  }
}
