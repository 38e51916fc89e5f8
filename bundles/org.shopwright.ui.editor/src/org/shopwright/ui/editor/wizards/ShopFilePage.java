package org.shopwright.ui.editor.wizards;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.shopwright.ui.build.ShopNature;

/** Chooses the folder and name of a new shop file. It refuses a name that is taken. */
final class ShopFilePage extends WizardNewFileCreationPage {
  ShopFilePage(IStructuredSelection selection) {
    super("file", orShopProject(selection));
    setTitle("Shop File");
    setDescription("Choose a folder and a name for the shop.");
    setFileExtension("shop");
  }

  IFile file() {
    return createFileHandle(getContainerFullPath().append(getFileName()));
  }

  /** Leaves out the option to link to a file, since the wizard writes the content itself. */
  @Override
  protected void createAdvancedControls(Composite parent) {}

  @Override
  protected IStatus validateLinkedResource() {
    return Status.OK_STATUS;
  }

  private static IStructuredSelection orShopProject(IStructuredSelection selection) {
    if (IDE.computeSelectedResources(selection).isEmpty()) {
      for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
        if (ShopNature.isEnabled(project)) {
          return new StructuredSelection(project);
        }
      }
    }
    return selection;
  }
}
