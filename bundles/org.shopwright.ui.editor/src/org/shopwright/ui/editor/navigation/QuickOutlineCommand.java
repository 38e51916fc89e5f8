package org.shopwright.ui.editor.navigation;

import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.texteditor.ITextEditor;
import org.shopwright.ui.editor.live.LiveShop;
import org.shopwright.ui.editor.live.ShopCommand;
import org.shopwright.ui.editor.live.Snapshot;

/** Jumps to a declaration by the first letters of its name. */
public final class QuickOutlineCommand extends ShopCommand {
  @Override
  protected void run(ITextEditor editor, LiveShop shop) {
    Snapshot snapshot = shop.await();
    if (snapshot == null) {
      return;
    }
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            editor.getSite().getShell(), new SymbolLabels(shop.viewer().getTextWidget()));
    dialog.setTitle("Quick Outline");
    dialog.setMessage("&Go to (* stands for any text):");
    dialog.setHelpAvailable(false);
    dialog.setElements(OutlineNode.of(null, snapshot.outline()).toArray());
    if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof OutlineNode node) {
      OutlinePage.reveal(editor, node);
    }
  }
}
