package org.shopwright.ui;

import java.net.MalformedURLException;
import java.net.URI;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Shows a local page in the user's web browser. */
public final class Browsers {
  private Browsers() {}

  /** If no browser opens, tells the user where the page is. UI thread only. */
  public static void open(URI page) {
    if (!launch(page)) {
      MessageDialog.openInformation(
          PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
          "No Web Browser",
          "No web browser could be started. Open this file in one:\n\n" + fileOf(page));
    }
  }

  private static boolean launch(URI page) {
    // A full Eclipse knows which browser the user wants. The bare platform would try only Firefox.
    if (Platform.getExtensionRegistry()
            .getConfigurationElementsFor("org.eclipse.ui.browserSupport")
            .length
        == 0) {
      return Program.launch(fileOf(page));
    }
    try {
      PlatformUI.getWorkbench().getBrowserSupport().getExternalBrowser().openURL(page.toURL());
      return true;
    } catch (PartInitException | MalformedURLException failure) {
      return false;
    }
  }

  private static String fileOf(URI page) {
    return Path.of(URI.create(page.toString().replaceFirst("#.*", ""))).toString();
  }
}
