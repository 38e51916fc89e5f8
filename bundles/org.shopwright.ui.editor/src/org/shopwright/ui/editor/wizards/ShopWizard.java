package org.shopwright.ui.editor.wizards;

import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.dialogs.IPageChangeProvider;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.eclipse.ui.help.IWorkbenchHelpSystem;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** A wizard that ends by writing a shop file and opening it. */
abstract class ShopWizard extends BasicNewResourceWizard {
  private final String helpContext;

  /** {@code help} is the id of one of the contexts in {@code contexts.xml}. */
  ShopWizard(String title, String help) {
    helpContext = FrameworkUtil.getBundle(ShopWizard.class).getSymbolicName() + "." + help;
    setWindowTitle(title);
    setNeedsProgressMonitor(true);
  }

  /** Each page gets its help when it is shown, since it may have no control before. */
  @Override
  public void setContainer(@Nullable IWizardContainer container) {
    super.setContainer(container);
    if (container instanceof IPageChangeProvider dialog) {
      dialog.addPageChangedListener(
          event -> {
            if (event.getSelectedPage() instanceof IWizardPage page && page.getWizard() == this) {
              IWorkbenchHelpSystem help = PlatformUI.getWorkbench().getHelpSystem();
              help.setHelp(page.getControl(), helpContext);
              help.setHelp(container.getShell(), helpContext);
            }
          });
    }
  }

  @Override
  protected void initializeDefaultPageImageDescriptor() {
    setDefaultPageImageDescriptor(
        ImageDescriptor.createFromURL(
            FrameworkUtil.getBundle(ShopWizard.class).getEntry("icons/wizard.svg")));
  }

  /** Runs the creation as one change of the workspace; says why and returns false if it fails. */
  final boolean createAndOpen(IFile file, ICoreRunnable creation) {
    try {
      getContainer()
          .run(
              true,
              false,
              monitor -> {
                try {
                  ResourcesPlugin.getWorkspace().run(creation, monitor);
                } catch (CoreException e) {
                  throw new InvocationTargetException(e);
                }
              });
      selectAndReveal(file);
      IDE.openEditor(getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
      return true;
    } catch (InvocationTargetException e) {
      return failed("Cannot create " + file.getFullPath(), e.getCause());
    } catch (PartInitException e) {
      return failed("Cannot open " + file.getFullPath(), e);
    } catch (InterruptedException cancelled) {
      return false;
    }
  }

  /** Fails where a file is in the way, even one that the workspace has not seen yet. */
  static void write(IFile file, String text, IProgressMonitor monitor) throws CoreException {
    new ContainerGenerator(file.getParent().getFullPath()).generateContainer(null);
    file.create(text.getBytes(StandardCharsets.UTF_8), false, false, monitor);
  }

  private boolean failed(String what, Throwable cause) {
    ErrorDialog.openError(
        getShell(),
        getWindowTitle(),
        what,
        cause instanceof CoreException core
            ? core.getStatus()
            : Status.error(String.valueOf(cause), cause));
    return false;
  }
}
