package org.shopwright.ui.editor.live;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;

/** A binding to the editor around a viewer. A compare viewer has none. */
public abstract class EditorBinding extends LiveBinding {
  private boolean bound;

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    // The workbench knows the editor only once it is fully built.
    shop().later(this::findEditor);
  }

  @Override
  public void analysed(Snapshot snapshot) {
    findEditor();
  }

  /** Is called once. */
  protected abstract void bind(ITextEditor editor);

  private void findEditor() {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      for (IWorkbenchPage page : window.getPages()) {
        for (IEditorReference reference : page.getEditorReferences()) {
          if (!bound
              && reference.getEditor(false) instanceof ITextEditor editor
              && LiveShop.in(editor) == shop()) {
            bound = true;
            bind(editor);
          }
        }
      }
    }
  }
}
