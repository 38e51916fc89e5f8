package org.shopwright.ui.editor.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.FileEdit;
import org.shopwright.ide.data.RenameException;
import org.shopwright.ide.data.RenameTarget;
import org.shopwright.ide.data.Renaming;
import org.shopwright.language.Analysis;
import org.shopwright.language.text.FileNames;
import org.shopwright.report.SourceId;
import org.shopwright.ui.editor.TextEdits;
import org.shopwright.ui.editor.live.LiveShop;
import org.shopwright.ui.editor.live.ShopCommand;
import org.shopwright.ui.editor.live.Snapshot;
import org.shopwright.ui.state.SourceEditors;

/**
 * Renames the name at the caret wherever it is used. Other files are changed in their editors, and
 * saved by the user.
 */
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
    Renaming renaming =
        inBackground(() -> ShopServices.renaming(analysis, caret, shop.files())).orElse(null);
    if (renaming == null) {
      return;
    }
    InputDialog dialog =
        new InputDialog(
            editor.getSite().getShell(),
            "Rename",
            "&New name of this " + target.get().kind() + ":",
            target.get().name(),
            name -> objection(renaming, name));
    if (dialog.open() != Window.OK) {
      return;
    }
    if (!shop.viewer().getDocument().get().equals(snapshot.text())) {
      refuse(editor, "The file has changed meanwhile, so nothing was renamed.");
      return;
    }
    try {
      apply(editor, shop, analysis.mainSource(), renaming.to(dialog.getValue()));
    } catch (RenameException e) {
      refuse(editor, e.getMessage());
    }
  }

  /** Changes all of the files, or none. */
  private static void apply(ITextEditor editor, LiveShop shop, SourceId own, List<FileEdit> edits)
      throws RenameException {
    IWorkbenchPage page = editor.getSite().getPage();
    List<ITextViewer> viewers = new ArrayList<>();
    for (FileEdit edit : edits) {
      ITextEditor part =
          edit.file().equals(own)
              ? editor
              : SourceEditors.open(page, Objects.requireNonNull(shop.file()), edit.file(), false)
                  .orElse(null);
      page.activate(editor);
      ITextViewer viewer =
          part == null || !mayChange(part) ? null : part.getAdapter(ITextViewer.class);
      if (viewer == null || !viewer.getDocument().get().equals(edit.text())) {
        throw new RenameException(
            FileNames.of(edit.file())
                + " is read-only or has changed meanwhile, so nothing was renamed.");
      }
      viewers.add(viewer);
    }
    for (int index = 0; index < edits.size(); index++) {
      TextEdits.apply(viewers.get(index), edits.get(index).edits());
    }
    IEditorStatusLine status = editor.getAdapter(IEditorStatusLine.class);
    if (edits.size() > 1 && status != null) {
      status.setMessage(false, "Renamed in " + edits.size() + " files. Save All keeps that.", null);
    }
  }

  private static @Nullable String objection(Renaming renaming, String name) {
    try {
      renaming.to(name);
      return null;
    } catch (RenameException e) {
      return e.getMessage();
    }
  }
}
