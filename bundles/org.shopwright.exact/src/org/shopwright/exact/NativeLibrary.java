package org.shopwright.exact;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Loads OR-Tools' native library from its jar for this system. OR-Tools' own loader cannot read
 * from a bundle, needs JNA, and does not say why it fails.
 */
final class NativeLibrary {
  private static final String FOLDER_PREFIX = "shopwright-ortools";
  private static final String ENTRY_POINT = System.mapLibraryName("jniortools");

  private static boolean loaded;

  private NativeLibrary() {}

  /** Loads the library unless it is loaded. Returns why that failed, if it did. */
  static synchronized Optional<String> fault() {
    if (loaded) {
      return Optional.empty();
    }
    NativeJar jar = NativeJar.ofThisSystem();
    try {
      Optional<InputStream> content = jar.open(ENTRY_POINT);
      if (content.isEmpty()) {
        return Optional.of(jar.whereToGet());
      }
      try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(content.get()))) {
        unpackAndLoad(zip, jar.name() + "/");
      }
      loaded = true;
      return Optional.empty();
    } catch (IOException failure) {
      String folder = System.getProperty("java.io.tmpdir");
      return Optional.of(
          "its native library cannot be unpacked into %s (%s)".formatted(folder, failure));
    } catch (UnsatisfiedLinkError failure) {
      return Optional.of("its native library cannot be loaded (" + failure.getMessage() + ")");
    }
  }

  private static void unpackAndLoad(ZipInputStream zip, String prefix) throws IOException {
    Path folder = Files.createTempDirectory(FOLDER_PREFIX);
    try {
      List<Path> libraries = new ArrayList<>();
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().matches(Pattern.quote(prefix) + "\\w[\\w.+-]*")) {
          Path library = folder.resolve(entry.getName().substring(prefix.length()));
          Files.copy(zip, library);
          libraries.add(library);
        }
      }
      if (ENTRY_POINT.endsWith(".dll")) {
        loadInAnyOrder(libraries);
        deleteLeftovers(folder);
      }
      System.load(folder.resolve(ENTRY_POINT).toAbsolutePath().toString());
    } finally {
      delete(folder.toFile());
    }
  }

  /** Windows does not look beside a library for those that it needs, so they must come first. */
  private static void loadInAnyOrder(List<Path> libraries) {
    boolean progress = true;
    while (progress) {
      progress = libraries.removeIf(NativeLibrary::loads);
    }
  }

  private static boolean loads(Path library) {
    try {
      System.load(library.toAbsolutePath().toString());
      return true;
    } catch (UnsatisfiedLinkError needsAnother) {
      return false;
    }
  }

  /** Windows cannot delete a library that is loaded, so each run clears up after earlier ones. */
  private static void deleteLeftovers(Path own) {
    long anHourAgo = Instant.now().minus(Duration.ofHours(1)).toEpochMilli();
    File[] folders =
        own.resolve("..")
            .toFile()
            .listFiles(
                it -> it.getName().startsWith(FOLDER_PREFIX) && it.lastModified() < anHourAgo);
    Arrays.stream(folders == null ? new File[0] : folders).forEach(NativeLibrary::delete);
  }

  private static void delete(File folder) {
    File[] files = folder.listFiles();
    for (File file : files == null ? new File[0] : files) {
      deleteSoon(file);
    }
    deleteSoon(folder);
  }

  private static void deleteSoon(File file) {
    if (!file.delete()) {
      file.deleteOnExit();
    }
  }
}
