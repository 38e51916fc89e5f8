package org.shopwright.ui.editor.problems;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.shopwright.ide.data.Fix;
import org.shopwright.ui.editor.Icons;
import org.shopwright.ui.editor.TextEdits;
import org.shopwright.ui.editor.live.LiveShop;
import org.shopwright.ui.editor.live.ShopCommand;

/**
 * A marker's fix. It is made in the editor, where the user can see and undo it.
 *
 * @param text what its edits refer to
 */
record FixResolution(String text, Fix fix) implements IMarkerResolution2 {
  private static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

  @Override
  public String getLabel() {
    return fix.title();
  }

  @Override
  public String getDescription() {
    return "";
  }

  @Override
  public Image getImage() {
    return Icons.fix();
  }

  @Override
  public void run(IMarker marker) {
    // The hover's links call this from a job.
    PlatformUI.getWorkbench()
        .getDisplay()
        .syncExec(() -> open((IFile) marker.getResource()).ifPresent(this::apply));
  }

  /** Opens a shop file's editor. A failure is shown to the user. */
  static Optional<IEditorPart> open(IFile file) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    try {
      return Optional.ofNullable(
          page.openEditor(
              new FileEditorInput(file),
              GENERIC_EDITOR,
              true,
              IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID));
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      return Optional.empty();
    }
  }

  private void apply(IEditorPart part) {
    LiveShop shop = LiveShop.in(part);
    if (shop != null
        && part instanceof ITextEditor editor
        && ShopCommand.mayChange(editor)
        && shop.viewer().getDocument().get().equals(text)) {
      TextEdits.apply(shop.viewer(), fix.edits());
      if (!fix.edits().isEmpty()) {
        shop.viewer().revealRange(fix.edits().get(0).offset(), 0);
      }
    }
  }
}
