package org.shopwright.ui.editor.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.shopwright.ide.data.Hint;
import org.shopwright.ui.editor.EditorPreferences;
import org.shopwright.ui.editor.colors.ColorRole;
import org.shopwright.ui.editor.live.LiveShop;
import org.shopwright.ui.editor.live.Snapshot;

/** Code minings with each job's end and lateness. They stand at line ends, so text never jumps. */
public final class JobEnds extends AbstractCodeMiningProvider {
  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    CompletableFuture<List<? extends ICodeMining>> minings = new CompletableFuture<>();
    LiveShop shop = LiveShop.of(viewer);
    if (shop == null || shop.recent().isEmpty()) {
      minings.complete(List.of());
    } else {
      // On the UI thread the text cannot change between this look at it and the drawing.
      shop.later(() -> minings.complete(minings(shop)));
    }
    return minings;
  }

  private List<JobEnd> minings(LiveShop shop) {
    List<JobEnd> minings = new ArrayList<>();
    Snapshot snapshot = shop.current();
    if (snapshot != null && EditorPreferences.showsJobEnds()) {
      try {
        for (Hint hint : shop.viewport().worthShowing(snapshot.hints(), Hint::offset)) {
          minings.add(new JobEnd(shop.viewer().getDocument(), hint, this));
        }
      } catch (BadLocationException e) {
        throw new IllegalStateException("The hints are not of this text", e);
      }
    }
    return minings;
  }

  private static final class JobEnd extends LineEndCodeMining {
    private final ColorRole role;

    JobEnd(IDocument document, Hint hint, ICodeMiningProvider provider)
        throws BadLocationException {
      super(document, document.getLineOfOffset(hint.offset()), provider);
      role = hint.late() ? ColorRole.LATE : ColorRole.ON_TIME;
      setLabel("  " + hint.text().strip());
    }

    @Override
    public Point draw(GC gc, StyledText widget, Color color, int x, int y) {
      gc.setForeground(role.colorOn(widget));
      Point size = super.draw(gc, widget, color, x, y);
      gc.setForeground(color);
      return size;
    }
  }
}
