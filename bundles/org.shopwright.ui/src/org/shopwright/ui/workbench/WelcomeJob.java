package org.shopwright.ui.workbench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.progress.UIJob;
import org.shopwright.ui.ShopExamples;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.build.ShopNature;

/** Gives a workspace the examples, once, and opens one of them. */
public final class WelcomeJob extends WorkspaceJob {
  private static final String PROJECT = "Examples";
  private static final String FIRST_SHOWN = "machine-shop.shop";
  private static final QualifiedName DONE = new QualifiedName(ShopIds.PLUGIN, "welcomed");

  private final IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();

  private WelcomeJob() {
    super("Importing the examples");
    setRule(root);
  }

  /** Does it in the background, unless it was done in this workspace before. */
  public static void inNewWorkspace() {
    new WelcomeJob().schedule();
  }

  @Override
  public boolean belongsTo(Object family) {
    return ShopIds.JOB_FAMILY.equals(family);
  }

  @Override
  public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
    IProject project = root.getProject(PROJECT);
    List<String> names = ShopExamples.names();
    if (root.getPersistentProperty(DONE) != null || project.exists() || names.isEmpty()) {
      return Status.OK_STATUS;
    }
    project.create(null);
    project.open(null);
    project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
    for (String name : ShopExamples.allFiles()) {
      IFile file = project.getFile(name);
      if (file.getParent() instanceof IFolder folder && !folder.exists()) {
        folder.create(true, true, null);
      }
      try {
        if (!file.exists()) {
          file.create(
              ShopExamples.read(name).getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
        }
      } catch (IOException failure) {
        return Status.error("Cannot read the example " + name, failure);
      }
    }
    ShopNature.enable(project, null);
    root.setPersistentProperty(DONE, Boolean.TRUE.toString());
    IFile first = project.getFile(names.contains(FIRST_SHOWN) ? FIRST_SHOWN : names.get(0));
    UIJob.create(
            "Opening an example",
            unused -> {
              open(first);
            })
        .schedule();
    return Status.OK_STATUS;
  }

  private static void open(IFile file) throws CoreException {
    IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
    IWorkbenchPage page = windows.length == 0 ? null : windows[0].getActivePage();
    if (page != null) {
      windows[0].getShell().setMaximized(true);
      if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
        explorer.selectReveal(new StructuredSelection(file));
      }
      IDE.openEditor(page, file);
    }
  }
}
