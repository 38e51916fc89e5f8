package org.shopwright.ui.editor.live;

import java.util.List;
import java.util.function.ToIntFunction;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.SWT;
import org.shopwright.ui.editor.Documents;

/**
 * The lines in sight, with a margin. Every style and annotation costs time at each keystroke, so a
 * long file is decorated only here.
 */
public final class VisibleLines {
  private static final int MARGIN_LINES = 100;
  private static final int MOST_FOR_WHOLE_FILE = 500;

  private final ITextViewer viewer;
  private final Runnable moved;
  private int firstLine;
  private int lastLine = 2 * MARGIN_LINES;

  VisibleLines(ITextViewer viewer, Runnable moved) {
    this.viewer = viewer;
    this.moved = moved;
    viewer.addViewportListener(offset -> follow());
    // Folding, resizing and some jumps bring other lines into sight without a viewport event.
    viewer.getTextWidget().addListener(SWT.Paint, event -> event.display.asyncExec(this::follow));
  }

  /** Whole lines, without the last line end. */
  public IRegion region() {
    IDocument document = viewer.getDocument();
    int last = document.getNumberOfLines() - 1;
    try {
      int start = document.getLineOffset(Math.min(firstLine, last));
      int end = Documents.end(document.getLineInformation(Math.min(lastLine, last)));
      return new Region(start, end - start);
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns all items if they are few, and otherwise those that start in the visible region. */
  public <T> List<T> worthShowing(List<T> items, ToIntFunction<T> offset) {
    if (items.size() <= MOST_FOR_WHOLE_FILE) {
      return items;
    }
    IRegion region = region();
    return items.stream()
        .filter(item -> offset.applyAsInt(item) >= region.getOffset())
        .filter(item -> offset.applyAsInt(item) <= Documents.end(region))
        .toList();
  }

  private void follow() {
    if (viewer.getTextWidget() == null || viewer.getDocument() == null) {
      return;
    }
    // A line more at either end, since these leave out lines that are partly in sight.
    int top = Math.max(0, viewer.getTopIndex() - 1);
    int bottom = viewer.getBottomIndex() + 1;
    if (top < firstLine || bottom > lastLine) {
      firstLine = Math.max(0, top - MARGIN_LINES);
      lastLine = bottom + MARGIN_LINES;
      moved.run();
    }
  }
}
