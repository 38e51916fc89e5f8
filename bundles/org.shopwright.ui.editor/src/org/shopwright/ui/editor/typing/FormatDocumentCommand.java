package org.shopwright.ui.editor.typing;

import java.util.List;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.texteditor.ITextEditor;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Edit;
import org.shopwright.ui.editor.TextEdits;
import org.shopwright.ui.editor.live.LiveShop;
import org.shopwright.ui.editor.live.ShopCommand;

/** Formats the file in the background, and drops the result if the user has typed on. */
public final class FormatDocumentCommand extends ShopCommand {
  @Override
  protected void run(ITextEditor editor, LiveShop shop) {
    if (!mayChange(editor)) {
      return;
    }
    String text = shop.viewer().getDocument().get();
    ICoreRunnable format =
        monitor -> {
          List<Edit> edits = ShopServices.format(text);
          shop.later(
              () -> {
                if (!monitor.isCanceled()) {
                  TextEdits.applyIfStill(text, shop.viewer(), edits);
                }
              });
        };
    Job.create("Formatting " + editor.getTitle(), format).schedule();
  }
}
