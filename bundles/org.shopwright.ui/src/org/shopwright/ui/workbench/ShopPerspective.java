package org.shopwright.ui.workbench;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.shopwright.ui.ShopIds;

/** The text above, between the files and the problems; the Gantt below, across the window. */
public final class ShopPerspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout chart = layout.createFolder("chart", IPageLayout.BOTTOM, 0.48f, editors);
    chart.addView(ShopIds.GANTT_VIEW);
    chart.addView(ShopIds.LOAD_VIEW);
    chart.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);

    IFolderLayout files = layout.createFolder("files", IPageLayout.LEFT, 0.15f, editors);
    files.addView(IPageLayout.ID_PROJECT_EXPLORER);

    IFolderLayout details = layout.createFolder("details", IPageLayout.RIGHT, 0.55f, editors);
    details.addView(IPageLayout.ID_PROBLEM_VIEW);
    details.addView(ShopIds.ORDERS_VIEW);
    details.addView(IPageLayout.ID_OUTLINE);

    layout.addNewWizardShortcut("org.shopwright.ui.editor.newProject");
    layout.addNewWizardShortcut("org.shopwright.ui.editor.newFile");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    layout.addShowViewShortcut(ShopIds.GANTT_VIEW);
    layout.addShowViewShortcut(ShopIds.ORDERS_VIEW);
    layout.addShowViewShortcut(ShopIds.LOAD_VIEW);
    layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
    layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
    layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
    layout.addShowViewShortcut(IPageLayout.ID_PROGRESS_VIEW);
  }
}
