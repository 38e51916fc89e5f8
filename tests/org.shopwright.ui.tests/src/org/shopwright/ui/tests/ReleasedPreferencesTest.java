package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.shopwright.ui.ShopPreferences;

/** What a workspace of release 0.2.0 stores beyond that of {@link ReleasedProjectTest}. */
class ReleasedPreferencesTest extends WorkbenchTest {

  @RegisterExtension final StoredPreferences stored = new StoredPreferences("0.2.0");

  @Test
  void thePreferencesKeepTheirMeaning() throws CoreException {
    assertTrue(ShopPreferences.foldsClosedTime());
    file("a.shop", "machine M job A { on M for 3 }");
    waitForScheduling();
    assertTrue(Files.exists(project().getLocation().toPath().resolve("shop-gen/a.xlsx")));
  }

  @Test
  void aStoredWindowFindsItsViewsAndAReportItsEditor() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    assertNotNull(workbench.getViewRegistry().find("org.shopwright.ui.orders"));
    assertNotNull(workbench.getViewRegistry().find("org.shopwright.ui.load"));
    assertNotNull(workbench.getEditorRegistry().findEditor("org.shopwright.ui.reportBrowser"));
  }
}
