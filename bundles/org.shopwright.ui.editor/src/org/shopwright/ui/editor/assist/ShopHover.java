package org.shopwright.ui.editor.assist;

import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Fix;
import org.shopwright.report.Finding;
import org.shopwright.ui.editor.Documents;
import org.shopwright.ui.editor.TextEdits;
import org.shopwright.ui.editor.live.LiveShop;
import org.shopwright.ui.editor.live.Snapshot;

/** Loads, times and help for a place in the text. */
public final class ShopHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  private final boolean withProblems;

  /** For viewers outside an editor, where the platform adds the problems itself. */
  public ShopHover() {
    this(false);
  }

  ShopHover(boolean withProblems) {
    this.withProblems = withProblems;
  }

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return Documents.word(viewer.getDocument(), offset);
  }

  @Override
  public @Nullable Object getHoverInfo2(ITextViewer viewer, @Nullable IRegion region) {
    Snapshot snapshot = LiveShop.currentOf(viewer);
    if (snapshot == null || region == null || region.getOffset() > snapshot.text().length()) {
      return null;
    }
    HoverContent content = new HoverContent();
    if (withProblems) {
      snapshot.findings().stream()
          .filter(finding -> finding.offset() <= Documents.end(region))
          .filter(finding -> finding.offset() + finding.length() >= region.getOffset())
          .forEach(finding -> describe(finding, viewer, snapshot, content));
    }
    ShopServices.hover(snapshot.analysis(), snapshot.report(), region.getOffset())
        .ifPresent(
            hover -> {
              content.title(hover.title());
              hover.lines().forEach(content::line);
            });
    return content.toString().isEmpty() ? null : content;
  }

  @Deprecated
  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, @Nullable IRegion region) {
    Object content = getHoverInfo2(viewer, region);
    return content == null ? null : content.toString();
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent -> new HoverControl(parent, false);
  }

  private static void describe(
      Finding finding, ITextViewer viewer, Snapshot snapshot, HoverContent content) {
    content.line(finding.message());
    for (Fix fix : ShopServices.fixes(snapshot.analysis(), snapshot.report(), finding)) {
      content.link(fix.title(), () -> TextEdits.applyIfStill(snapshot.text(), viewer, fix.edits()));
    }
  }
}
