package org.shopwright.ui.editor;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.swt.graphics.Point;
import org.shopwright.ide.data.Edit;

/** Applies the services' edits to a viewer as one undo step, and keeps its selection in place. */
public final class TextEdits {
  /** Each change notifies every listener of the document, so more than these become one change. */
  private static final int MOST_SINGLE_CHANGES = 500;

  private TextEdits() {}

  /** Does nothing unless the viewer still shows the text that the edits were made for. */
  public static void applyIfStill(String text, ITextViewer viewer, List<Edit> edits) {
    IDocument document = viewer.getDocument();
    if (document != null && document.get().equals(text)) {
      apply(viewer, edits);
    }
  }

  /** The edits are sorted and all refer to the present text. */
  public static void apply(ITextViewer viewer, List<Edit> edits) {
    if (edits.isEmpty() || !viewer.isEditable()) {
      return;
    }
    IDocument document = viewer.getDocument();
    Point selection = viewer.getSelectedRange();
    int top = viewer.getTopIndex();
    List<Edit> changes =
        edits.size() > MOST_SINGLE_CHANGES ? List.of(joined(document.get(), edits)) : edits;
    IRewriteTarget target = ((ITextViewerExtension) viewer).getRewriteTarget();
    target.beginCompoundChange();
    target.setRedraw(false);
    try {
      for (int i = changes.size() - 1; i >= 0; i--) {
        Edit edit = changes.get(i);
        document.replace(edit.offset(), edit.length(), edit.text());
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("The edits are not of this text", e);
    } finally {
      target.setRedraw(true);
      target.endCompoundChange();
    }
    int start = moved(selection.x, edits);
    viewer.setSelectedRange(start, moved(selection.x + selection.y, edits) - start);
    viewer.setTopIndex(top);
  }

  private static Edit joined(String text, List<Edit> edits) {
    int start = edits.get(0).offset();
    int end = edits.get(edits.size() - 1).end();
    String changed = Edit.apply(text, edits);
    return new Edit(
        start, end - start, changed.substring(start, changed.length() - (text.length() - end)));
  }

  private static int moved(int offset, List<Edit> edits) {
    int shift = 0;
    for (Edit edit : edits) {
      if (edit.offset() >= offset) {
        break;
      }
      if (edit.end() > offset) {
        return edit.offset() + shift + Math.min(offset - edit.offset(), edit.text().length());
      }
      shift += edit.text().length() - edit.length();
    }
    return offset + shift;
  }
}
