package org.shopwright.ui.editor.live;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;

/**
 * Puts a shop's editor into a context of its own. Its keys then win over those that other plug-ins
 * bind in the Generic Editor, and leave those alone in every other file.
 */
public final class KeyContext extends LiveBinding {
  private static final String ID = "org.shopwright.ui.editor.context";

  private boolean active;

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    // The workbench knows the editor only once it is fully built.
    shop().later(this::activate);
  }

  @Override
  public void analysed(Snapshot snapshot) {
    activate();
  }

  private void activate() {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      for (IWorkbenchPage page : window.getPages()) {
        for (IEditorReference reference : page.getEditorReferences()) {
          IEditorPart editor = reference.getEditor(false);
          if (!active && editor != null && LiveShop.in(editor) == shop()) {
            editor.getSite().getService(IContextService.class).activateContext(ID);
            active = true;
          }
        }
      }
    }
  }
}
