package org.shopwright.swtbot.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.URIUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.workbench.Supervisor;

/**
 * A restart would end the tests' own workbench. So this starts a second one as the start scripts
 * do, from the same bundles, in which {@link RestartingUser} works.
 */
class RestartJourneyTest {
  @Test
  void restartAndSwitchWorkspace(@TempDir Path folder) throws Exception {
    List<String> command =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:ReservedCodeCacheSize=240m",
            "-Dorg.eclipse.swtbot.keyboard.layout=EN_US",
            "-D" + RestartingUser.NEXT_WORKSPACE + "=" + folder.resolve("second plant"),
            "-jar",
            System.getProperty("java.class.path"),
            "-configuration",
            configuration(folder).toString(),
            "-product",
            ShopIds.PRODUCT,
            "-data",
            folder.resolve("first").toString());
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    int status = new Supervisor(command, new PrintStream(out, true, UTF_8)).run();

    assertEquals(
        List.of("edited in first", "found the edit in first", "began afresh in second plant"),
        out.toString(UTF_8).lines().filter(line -> !line.isBlank()).toList());
    assertEquals(0, status);
  }

  /** This workbench's, but not in development mode, in which Eclipse refuses to switch. */
  private static Path configuration(Path folder) throws Exception {
    Path own = Path.of(URIUtil.toURI(Platform.getConfigurationLocation().getURL()));
    Properties settings = new Properties();
    try (InputStream in = Files.newInputStream(own.resolve("config.ini"))) {
      settings.load(in);
    }
    settings.remove("osgi.dev");
    Path jar = Path.of(System.getProperty("journeys.jar"));
    String sources = jar.getParent().getParent().toString();
    settings.setProperty(
        "osgi.bundles",
        settings
            .getProperty("osgi.bundles")
            .replaceFirst(
                Pattern.quote(sources) + "/?(?=,|$)", Matcher.quoteReplacement(jar.toString())));
    Path copy = Files.createDirectory(folder.resolve("configuration"));
    try (OutputStream file = Files.newOutputStream(copy.resolve("config.ini"))) {
      settings.store(file, null);
    }
    return copy;
  }
}
