package org.shopwright.ui.editor.navigation;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ListDialog;
import org.eclipse.ui.texteditor.ITextEditor;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Occurrence;
import org.shopwright.language.text.Span;
import org.shopwright.ui.editor.Documents;
import org.shopwright.ui.editor.live.LiveShop;
import org.shopwright.ui.editor.live.ShopCommand;
import org.shopwright.ui.editor.live.Snapshot;

/** Lists the lines that use the name at the caret, and goes to one. */
public final class ReferencesCommand extends ShopCommand {
  @Override
  protected void run(ITextEditor editor, LiveShop shop) {
    Snapshot snapshot = shop.await();
    if (snapshot == null) {
      return;
    }
    List<Occurrence> uses =
        ShopServices.occurrences(snapshot.analysis(), shop.viewer().getSelectedRange().x);
    if (uses.isEmpty()) {
      refuse(editor, "Put the caret on the name that you want to find.");
      return;
    }
    IDocument document = shop.viewer().getDocument();
    ListDialog dialog = new ListDialog(editor.getSite().getShell());
    dialog.setTitle("References");
    dialog.setMessage("&Go to:");
    dialog.setHelpAvailable(false);
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(
        LabelProvider.createTextProvider(use -> label(document, ((Occurrence) use).span())));
    dialog.setInput(uses);
    dialog.setInitialSelections(uses.get(0));
    if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
      Span use = ((Occurrence) dialog.getResult()[0]).span();
      editor.selectAndReveal(use.offset(), use.length());
    }
  }

  private static String label(IDocument document, Span use) {
    IRegion line = Documents.lines(document, use.offset(), use.offset());
    String text = Documents.text(document, line.getOffset(), Documents.end(line));
    return Documents.lineNumber(document, use.offset()) + ": " + text.strip();
  }
}
