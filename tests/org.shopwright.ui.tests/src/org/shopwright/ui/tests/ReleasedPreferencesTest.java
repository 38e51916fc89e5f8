package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shopwright.ui.ShopPreferences;

/** What a workspace of release 0.2.0 stores beyond that of {@link ReleasedProjectTest}. */
class ReleasedPreferencesTest extends WorkbenchTest {
  private static final Path STORED =
      Path.of(
          System.getProperty("shopwright.root"),
          "tests/org.shopwright.release.tests/releases/0.2.0/workspace/org.shopwright.ui.prefs");

  private final IEclipsePreferences node = InstanceScope.INSTANCE.getNode("org.shopwright.ui");
  private final Properties preferences = new Properties();

  @BeforeEach
  void loadThePreferences() throws IOException {
    try (InputStream in = Files.newInputStream(STORED)) {
      preferences.load(in);
    }
    preferences.remove("eclipse.preferences.version");
    preferences.stringPropertyNames().forEach(key -> node.put(key, preferences.getProperty(key)));
  }

  @AfterEach
  void removeThePreferences() {
    preferences.stringPropertyNames().forEach(node::remove);
  }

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
