package org.shopwright.ui.editor.help;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.Platform;

/**
 * The workbench takes the first help system that it finds. Where Eclipse has its own, that one must
 * win; it shows the manual among its books.
 */
public final class HelpFactory implements IExecutableExtensionFactory {
  @Override
  public Object create() throws CoreException {
    for (IConfigurationElement help :
        Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.helpSupport")) {
      if (!HelpFactory.class.getName().equals(help.getAttribute("class"))) {
        return help.createExecutableExtension("class");
      }
    }
    return new ManualInBrowser();
  }
}
