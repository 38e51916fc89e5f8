package org.shopwright.ui.editor.assist;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.shopwright.ui.editor.live.LiveBinding;

/**
 * Makes {@link ShopHover} the only hover under the pointer. The Generic Editor's hover for markers
 * cuts long messages off, shows outdated markers, and has no fixes for problems not yet saved.
 */
public final class PointerHover extends LiveBinding {
  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    // The editor sets its own hovers right after this call.
    shop().later(() -> viewer.setTextHover(new ShopHover(true), IDocument.DEFAULT_CONTENT_TYPE));
  }
}
