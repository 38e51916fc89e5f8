package org.shopwright.ui.editor.typing;

import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.RenameException;
import org.shopwright.ide.data.RenameTarget;
import org.shopwright.language.Analysis;
import org.shopwright.ui.editor.TextEdits;
import org.shopwright.ui.editor.live.LiveShop;
import org.shopwright.ui.editor.live.ShopCommand;
import org.shopwright.ui.editor.live.Snapshot;

/** Renames the name at the caret wherever it is used. */
public final class RenameCommand extends ShopCommand {
  @Override
  protected void run(ITextEditor editor, LiveShop shop) {
    Snapshot snapshot = mayChange(editor) ? shop.await() : null;
    if (snapshot == null) {
      return;
    }
    Analysis analysis = snapshot.analysis();
    int caret = shop.viewer().getSelectedRange().x;
    Optional<RenameTarget> target = ShopServices.renameTarget(analysis, caret);
    if (target.isEmpty()) {
      refuse(editor, "Put the caret on the name that you want to rename.");
      return;
    }
    InputDialog dialog =
        new InputDialog(
            editor.getSite().getShell(),
            "Rename",
            "&New name of this " + target.get().kind() + ":",
            target.get().name(),
            name -> objection(analysis, caret, name));
    if (dialog.open() != Window.OK) {
      return;
    }
    if (!shop.viewer().getDocument().get().equals(snapshot.text())) {
      refuse(editor, "The file has changed meanwhile, so nothing was renamed.");
      return;
    }
    try {
      TextEdits.apply(shop.viewer(), ShopServices.rename(analysis, caret, dialog.getValue()));
    } catch (RenameException e) {
      refuse(editor, e.getMessage());
    }
  }

  private static @Nullable String objection(Analysis analysis, int caret, String name) {
    try {
      ShopServices.rename(analysis, caret, name);
      return null;
    } catch (RenameException e) {
      return e.getMessage();
    }
  }
}
