package org.shopwright.ui.editor.navigation;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.shopwright.ui.editor.live.LiveShop;

/** Gives shop editors an outline, and leaves all other editors to other plug-ins. */
public final class OutlineAdapter implements IAdapterFactory {
  @Override
  @SuppressWarnings("null") // The interface declares no nullness, and its contract allows null.
  public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
    if (type == IContentOutlinePage.class && adaptable instanceof ITextEditor editor) {
      LiveShop shop = LiveShop.in(editor);
      return shop == null ? null : type.cast(new OutlinePage(editor, shop));
    }
    return null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IContentOutlinePage.class};
  }
}
