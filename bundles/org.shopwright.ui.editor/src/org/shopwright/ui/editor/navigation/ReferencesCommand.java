package org.shopwright.ui.editor.navigation;

import java.util.List;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ListDialog;
import org.eclipse.ui.texteditor.ITextEditor;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Mention;
import org.shopwright.language.Analysis;
import org.shopwright.language.text.FileNames;
import org.shopwright.ui.editor.live.LiveShop;
import org.shopwright.ui.editor.live.ShopCommand;
import org.shopwright.ui.editor.live.Snapshot;

/** Lists the lines that use the name at the caret, in all files, and goes to one. */
public final class ReferencesCommand extends ShopCommand {
  @Override
  protected void run(ITextEditor editor, LiveShop shop) {
    Snapshot snapshot = shop.await();
    if (snapshot == null) {
      return;
    }
    int caret = shop.viewer().getSelectedRange().x;
    List<Mention> uses =
        inBackground(() -> ShopServices.references(snapshot.analysis(), caret, shop.files()))
            .orElse(null);
    if (uses == null) {
      return;
    }
    if (uses.isEmpty()) {
      refuse(editor, "Put the caret on the name that you want to find.");
      return;
    }

    ListDialog dialog = new ListDialog(editor.getSite().getShell());
    dialog.setTitle("References");
    dialog.setMessage("&Go to:");
    dialog.setHelpAvailable(false);
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(
        LabelProvider.createTextProvider(use -> label(snapshot.analysis(), (Mention) use)));
    dialog.setInput(uses);
    dialog.setInitialSelections(uses.get(0));
    if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
      reveal(editor, shop, (Mention) dialog.getResult()[0]);
    }
  }

  private static String label(Analysis analysis, Mention use) {
    String file = use.file().equals(analysis.mainSource()) ? "" : FileNames.of(use.file()) + ", ";
    return file + (use.span().length() == 0 ? "" : use.line() + ": ") + use.context();
  }
}
