package org.shopwright.ui.tests;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives the workspace the preferences that a release stored, for the time of a test. */
final class StoredPreferences implements BeforeEachCallback, AfterEachCallback {
  /** The folder of the release's frozen files. */
  final Path release;

  private final IEclipsePreferences node = InstanceScope.INSTANCE.getNode("org.shopwright.ui");
  private final Properties stored = new Properties();

  StoredPreferences(String version) {
    release =
        Path.of(
            System.getProperty("shopwright.root"),
            "tests/org.shopwright.release.tests/releases",
            version);
  }

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    try (InputStream in =
        Files.newInputStream(release.resolve("workspace/org.shopwright.ui.prefs"))) {
      stored.load(in);
    }
    stored.remove("eclipse.preferences.version");
    stored.stringPropertyNames().forEach(key -> node.put(key, stored.getProperty(key)));
  }

  @Override
  public void afterEach(ExtensionContext context) {
    stored.stringPropertyNames().forEach(node::remove);
  }
}
