package org.shopwright.ide.data;

import java.util.List;
import org.shopwright.report.SourceId;

/**
 * The edits of one of several files.
 *
 * @param text what they refer to
 */
public record FileEdit(SourceId file, String text, List<Edit> edits) {
  public FileEdit {
    edits = List.copyOf(edits);
  }
}
