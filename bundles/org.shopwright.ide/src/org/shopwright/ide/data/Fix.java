package org.shopwright.ide.data;

import java.util.List;

/** One way to mend a problem. */
public record Fix(String title, List<Edit> edits) {
  public Fix {
    edits = List.copyOf(edits);
  }
}
