package org.shopwright.ui.editor.live;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;

/** A command of the active shop editor. */
public abstract class ShopCommand extends AbstractHandler {
  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor) {
      LiveShop shop = LiveShop.in(editor);
      if (shop != null) {
        run(editor, shop);
      }
    }
    return null;
  }

  protected abstract void run(ITextEditor editor, LiveShop shop);

  /** Asks the user about a read-only file, as typing into it would. */
  public static boolean mayChange(ITextEditor editor) {
    return editor instanceof ITextEditorExtension2 guarded
        ? guarded.validateEditorInputState()
        : editor.isEditable();
  }

  /** Says in the status line why the command did nothing. */
  protected static void refuse(ITextEditor editor, @Nullable String reason) {
    IEditorStatusLine statusLine = editor.getAdapter(IEditorStatusLine.class);
    if (statusLine != null) {
      statusLine.setMessage(true, reason, null);
    }
  }
}
