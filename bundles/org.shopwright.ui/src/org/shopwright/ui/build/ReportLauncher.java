package org.shopwright.ui.build;

import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.ide.IDE;
import org.shopwright.ui.Browsers;

/** Opens a generated page or chart in the web browser, and not as text. */
public final class ReportLauncher implements IEditorLauncher {
  private static final String ID = "org.shopwright.ui.reportBrowser";
  private static final Set<String> FOR_BROWSERS = Set.of("html", "svg");

  @Override
  public void open(IPath file) {
    Browsers.open(file.toPath().toUri());
  }

  /** Leaves other files of these kinds alone, and a report for which the user has chosen. */
  static void becomeEditorOf(IFile report) throws CoreException {
    if (FOR_BROWSERS.contains(String.valueOf(report.getFileExtension()))
        && report.exists()
        && report.getPersistentProperty(IDE.EDITOR_KEY) == null) {
      IDE.setDefaultEditor(report, ID);
    }
  }
}
