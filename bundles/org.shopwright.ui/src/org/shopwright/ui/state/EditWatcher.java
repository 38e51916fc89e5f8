package org.shopwright.ui.state;

import java.util.List;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;

/** Tells the open shops that one of their other files is being typed in. */
final class EditWatcher implements IDocumentListener {
  private final IFileBuffer buffer;

  private EditWatcher(IFileBuffer buffer) {
    this.buffer = buffer;
  }

  /** Follows any text editor, since a table has no shop editor. */
  static void attach(IFileBuffer buffer) {
    if (buffer instanceof ITextFileBuffer text && text.getDocument() != null) {
      text.getDocument().addDocumentListener(new EditWatcher(buffer));
    }
  }

  static void outdateReadersOf(IFileBuffer buffer) {
    List<ShopSession> open = ShopSessions.open();
    if (!open.isEmpty()) {
      EditorSources.locationOf(buffer)
          .ifPresent(
              file -> open.stream().filter(shop -> shop.reads(file)).forEach(ShopSession::outdate));
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {}

  @Override
  public void documentChanged(DocumentEvent event) {
    outdateReadersOf(buffer);
  }
}
