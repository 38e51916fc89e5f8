package org.shopwright.ui.editor.assist;

import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.editors.text.EditorsUI;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Hover;
import org.shopwright.ui.editor.Documents;
import org.shopwright.ui.editor.live.LiveShop;
import org.shopwright.ui.editor.live.Snapshot;

/** Loads, times and help under the pointer. */
public final class ShopHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return Documents.word(viewer.getDocument(), offset);
  }

  @Override
  public @Nullable String getHoverInfo2(ITextViewer viewer, @Nullable IRegion region) {
    Snapshot snapshot = LiveShop.currentOf(viewer);
    if (snapshot == null || region == null || region.getOffset() >= snapshot.text().length()) {
      return null;
    }
    return ShopServices.hover(snapshot.analysis(), snapshot.report(), region.getOffset())
        .map(ShopHover::html)
        .orElse(null);
  }

  @Deprecated
  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, @Nullable IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent -> new DefaultInformationControl(parent, EditorsUI.getTooltipAffordanceString());
  }

  private static String html(Hover hover) {
    StringBuilder html = new StringBuilder("<b>" + Html.escape(hover.title()) + "</b>");
    hover.lines().forEach(line -> html.append("<br>").append(Html.escape(line)));
    return html.toString();
  }
}
