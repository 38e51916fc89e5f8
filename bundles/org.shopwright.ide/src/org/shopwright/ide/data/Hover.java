package org.shopwright.ide.data;

import java.util.List;
import org.shopwright.language.text.Span;

/** What there is to say about a word. It is plain text: a door escapes it for its own markup. */
public record Hover(Span span, String title, List<String> lines) {
  public Hover {
    lines = List.copyOf(lines);
  }
}
