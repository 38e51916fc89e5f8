package org.shopwright.ui.editor.live;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.jface.text.ITextViewer;
import org.jspecify.annotations.Nullable;

/** Tells extension points without a content type whether a viewer shows a shop. */
public final class ShopViewerTester extends PropertyTester {
  @Override
  public boolean test(Object viewer, String property, Object[] arguments, @Nullable Object value) {
    return LiveShop.of((ITextViewer) viewer) != null;
  }
}
