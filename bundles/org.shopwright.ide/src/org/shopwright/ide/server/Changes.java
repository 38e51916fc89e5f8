package org.shopwright.ide.server;

import java.util.List;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.shopwright.ide.data.Edit;

/** Follows a client's changes, each of which counts its positions after the one before it. */
final class Changes {
  private Changes() {}

  static String apply(
      String text, Positions positions, List<TextDocumentContentChangeEvent> changes) {
    String changed = text;
    Positions current = positions;
    for (int i = 0; i < changes.size(); i++) {
      TextDocumentContentChangeEvent change = changes.get(i);
      Range range = change.getRange();
      if (range == null) {
        changed = change.getText();
      } else {
        changed = Edit.apply(changed, List.of(Edit.replace(current.span(range), change.getText())));
      }
      if (i + 1 < changes.size()) {
        current = new Positions(changed);
      }
    }
    return changed;
  }
}
