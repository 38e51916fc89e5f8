package org.shopwright.ui.editor.live;

import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * Puts a shop's editor into a context of its own. Its keys then win over those that other plug-ins
 * bind in the Generic Editor, and leave those alone in every other file.
 */
public final class KeyContext extends EditorBinding {
  private static final String ID = "org.shopwright.ui.editor.context";

  @Override
  protected void bind(ITextEditor editor) {
    editor.getSite().getService(IContextService.class).activateContext(ID);
  }
}
