package org.shopwright.ui.workbench;

import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.ShopPreferences;
import org.shopwright.ui.gantt.ShopEditor;

/** Shows the Gantt view with a window's first shop file. Once closed, the view stays closed. */
final class GanttOpener implements IPartListener2 {
  private GanttOpener() {}

  static void watch(IWorkbench workbench) {
    for (IWorkbenchWindow window : workbench.getWorkbenchWindows()) {
      window.getPartService().addPartListener(new GanttOpener());
    }
    workbench.addWindowListener(
        new IWindowListener() {
          @Override
          public void windowOpened(IWorkbenchWindow window) {
            window.getPartService().addPartListener(new GanttOpener());
          }

          @Override
          public void windowActivated(IWorkbenchWindow window) {}

          @Override
          public void windowDeactivated(IWorkbenchWindow window) {}

          @Override
          public void windowClosed(IWorkbenchWindow window) {}
        });
  }

  @Override
  public void partOpened(IWorkbenchPartReference reference) {
    if (reference.getPart(false) instanceof IEditorPart editor && ShopEditor.editsShop(editor)) {
      IWorkbenchPage page = reference.getPage();
      page.getWorkbenchWindow().getPartService().removePartListener(this);
      if (ShopPreferences.opensGantt()) {
        editor.getSite().getShell().getDisplay().asyncExec(() -> show(page));
      }
    }
  }

  private static void show(IWorkbenchPage page) {
    if (page.getActiveEditor() != null && page.findViewReference(ShopIds.GANTT_VIEW) == null) {
      try {
        page.showView(ShopIds.GANTT_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
      } catch (PartInitException failure) {
        ILog.get().log(failure.getStatus());
      }
    }
  }
}
