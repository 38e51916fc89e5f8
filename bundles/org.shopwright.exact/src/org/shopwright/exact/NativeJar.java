package org.shopwright.exact;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.security.CodeSource;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * OR-Tools' jar of native libraries for one system, and the places where each door keeps it.
 *
 * @param name its Maven artifact, which is also the folder in it
 * @param system the system in words
 */
record NativeJar(String name, String system) {
  /** As in the root pom. A library of another version would not fit the Java classes. */
  private static final String VERSION = "9.15.6755";

  private static final Map<String, String> ARTIFACTS =
      Map.of(
          "linux-x86_64", "ortools-linux-x86-64",
          "linux-aarch64", "ortools-linux-aarch64",
          "macos-x86_64", "ortools-darwin-x86-64",
          "macos-aarch64", "ortools-darwin-aarch64",
          "windows-x86_64", "ortools-win32-x86-64");

  static NativeJar ofThisSystem() {
    String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String system =
        (os.startsWith("mac") ? "macos" : os.startsWith("windows") ? "windows" : os)
            + "-"
            + System.getProperty("os.arch").replace("amd64", "x86_64");
    return new NativeJar(ARTIFACTS.getOrDefault(system, "ortools-none"), system);
  }

  /** Opens it from a fragment of this bundle, from the class path, or from beside the command. */
  Optional<InputStream> open(String library) throws IOException {
    URL inFragment = NativeJar.class.getResource("/lib/" + name + ".jar");
    if (inFragment != null) {
      return Optional.of(inFragment.openStream());
    }
    String entry = name + "/" + library;
    URL onClassPath = NativeJar.class.getResource("/" + entry);
    if (onClassPath != null && onClassPath.openConnection() instanceof JarURLConnection jar) {
      return Optional.of(jar.getJarFileURL().openStream());
    }
    Optional<File> addOn = ownFolder().map(it -> new File(it, fileName())).filter(File::isFile);
    return addOn.isEmpty()
        ? Optional.empty()
        : Optional.of(Files.newInputStream(addOn.get().toPath()));
  }

  /** Says what is missing, as the end of a sentence about the exact solver. */
  String whereToGet() {
    if (!ARTIFACTS.containsKey(system)) {
      return "OR-Tools has no native library for " + system;
    }
    String missing = "its native library is not installed; ";
    URL own = NativeJar.class.getResource("NativeJar.class");
    if (own != null && own.getProtocol().startsWith("bundle")) {
      return missing + "install the feature Shopwright Exact Solver from the update site";
    }
    return missing
        + "put the add-on "
        + fileName()
        + ownFolder().map(it -> " into " + it).orElse(" on the class path");
  }

  private String fileName() {
    return name + "-" + VERSION + ".jar";
  }

  private static Optional<File> ownFolder() {
    CodeSource source = NativeJar.class.getProtectionDomain().getCodeSource();
    try {
      return source == null
          ? Optional.empty()
          : Optional.ofNullable(new File(source.getLocation().toURI()).getParentFile());
    } catch (URISyntaxException | IllegalArgumentException noFile) {
      return Optional.empty();
    }
  }
}
