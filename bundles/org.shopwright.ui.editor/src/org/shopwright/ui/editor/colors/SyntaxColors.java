package org.shopwright.ui.editor.colors;

import java.util.Arrays;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextEvent;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.events.PaintListener;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.Token;
import org.shopwright.ide.data.TokenCategory;
import org.shopwright.ui.editor.Documents;
import org.shopwright.ui.editor.LineLexer;
import org.shopwright.ui.editor.live.LiveBinding;
import org.shopwright.ui.editor.live.Snapshot;

/** Colours the lines in sight: at once from the lexer, and names by kind from the analysis. */
public final class SyntaxColors extends LiveBinding implements IPresentationReconciler {
  private final MovingTokens analysedTokens = new MovingTokens();
  private final ITextListener textListener = this::textChanged;
  private final PaintListener backgroundWatch = event -> followBackground();
  private final IPropertyChangeListener themeListener = event -> shop().later(this::scrolled);
  private boolean dark;
  private boolean changeReachesOn;

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    viewer.addTextListener(textListener);
    viewer.getTextWidget().addPaintListener(backgroundWatch);
    PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(themeListener);
    viewer.getTextWidget().addDisposeListener(event -> leaveTheme());
  }

  @Override
  public void uninstall() {
    super.uninstall();
    ITextViewer viewer = shop().viewer();
    viewer.removeTextListener(textListener);
    if (viewer.getTextWidget() != null && !viewer.getTextWidget().isDisposed()) {
      viewer.getTextWidget().removePaintListener(backgroundWatch);
    }
    leaveTheme();
  }

  @Override
  public void analysed(Snapshot snapshot) {
    analysedTokens.reset(snapshot.tokens());
    scrolled();
  }

  @Override
  public void editing(DocumentEvent event) {
    analysedTokens.record(event);
    String around =
        Documents.text(
            event.getDocument(), event.getOffset() - 1, event.getOffset() + event.getLength() + 1);
    // Comment marks change the lines below, and deleted lines pull others into the viewport.
    changeReachesOn = (around + event.getText()).chars().anyMatch(c -> c == '/' || c == '*');
    changeReachesOn |= event.getLength() > 0 && hasLineEnd(event);
  }

  @Override
  public void scrolled() {
    paint(0, Integer.MAX_VALUE);
  }

  @Override
  public @Nullable IPresentationDamager getDamager(String contentType) {
    return null;
  }

  @Override
  public @Nullable IPresentationRepairer getRepairer(String contentType) {
    return null;
  }

  private static boolean hasLineEnd(DocumentEvent event) {
    int start = event.getOffset();
    return start + event.getLength()
        > Documents.end(Documents.lines(event.getDocument(), start, start));
  }

  private void leaveTheme() {
    PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(themeListener);
  }

  private void followBackground() {
    if (dark != ColorRole.isDark(shop().viewer().getTextWidget().getBackground())) {
      shop().later(this::scrolled);
    }
  }

  private void textChanged(TextEvent event) {
    if (!event.getViewerRedrawState()) {
      return;
    }
    DocumentEvent change = event.getDocumentEvent();
    if (event.getText() == null && change == null || change != null && changeReachesOn) {
      scrolled();
    } else if (change != null) {
      int inserted = change.getText() == null ? 0 : change.getText().length();
      paint(change.getOffset(), change.getOffset() + inserted);
    } else {
      IRegion region = new Region(event.getOffset(), event.getText().length());
      if (shop().viewer() instanceof ITextViewerExtension5 folded) {
        region = folded.widgetRange2ModelRange(region);
      }
      if (region != null) {
        paint(region.getOffset(), Documents.end(region));
      }
    }
  }

  private void paint(int from, int to) {
    ITextViewer viewer = shop().viewer();
    IDocument document = viewer.getDocument();
    if (document == null) {
      return;
    }
    dark = ColorRole.isDark(viewer.getTextWidget().getBackground());
    IRegion inSight = shop().viewport().region();
    int start = Math.max(from, inSight.getOffset());
    int end = Math.min(to, Documents.end(inSight));
    if (start <= end) {
      IRegion lines = Documents.lines(document, start, end);
      if (lines.getLength() > 0) {
        viewer.changeTextPresentation(presentation(lines, roles(document, lines)), false);
      }
    }
  }

  private @Nullable ColorRole[] roles(IDocument document, IRegion lines) {
    @Nullable ColorRole[] roles = new ColorRole[lines.getLength()];
    for (Token token : LineLexer.tokens(document, lines)) {
      Arrays.fill(
          roles, token.offset(), token.offset() + token.length(), ColorRole.of(token.kind()));
    }
    for (Token token : analysedTokens.around(lines.getOffset(), Documents.end(lines))) {
      int start = token.offset() - lines.getOffset();
      int end = Math.min(roles.length, start + token.length());
      for (int i = Math.max(0, start); i < end; i++) {
        // Only the lexer knows what is a comment now.
        if (roles[i] != ColorRole.COMMENT && token.kind() != TokenCategory.COMMENT) {
          roles[i] = ColorRole.of(token.kind());
        }
      }
    }
    return roles;
  }

  private TextPresentation presentation(IRegion lines, @Nullable ColorRole[] roles) {
    TextPresentation presentation = new TextPresentation(lines, roles.length / 4 + 1);
    int start = 0;
    for (int end = 1; end <= roles.length; end++) {
      ColorRole role = roles[start];
      if (end == roles.length || roles[end] != role) {
        int offset = lines.getOffset() + start;
        presentation.addStyleRange(
            role == null
                ? new StyleRange(offset, end - start, null, null)
                : role.style(offset, end - start, role.color(dark)));
        start = end;
      }
    }
    return presentation;
  }
}
