package org.shopwright.ui;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.eclipse.core.runtime.IPath;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The example shops that the build copies into this bundle. */
public final class ShopExamples {
  private static final String FOLDER = "examples/";

  private ShopExamples() {}

  /** Returns the names of the examples of one file each, sorted. */
  public static List<String> names() {
    return find("*.shop", false);
  }

  /** Returns the paths of all files, with those of the examples that have a folder of their own. */
  public static List<String> allFiles() {
    return find("*.*", true);
  }

  private static List<String> find(String pattern, boolean inFolders) {
    Enumeration<URL> entries = bundle().findEntries(FOLDER, pattern, inFolders);
    if (entries == null) {
      return List.of();
    }
    return Collections.list(entries).stream()
        .map(
            entry ->
                IPath.forPosix(entry.getPath())
                    .removeFirstSegments(1)
                    .makeRelative()
                    .toPortableString())
        .sorted()
        .toList();
  }

  /** Returns the text of one of {@link #allFiles()}. */
  public static String read(String name) throws IOException {
    URL entry = bundle().getEntry(FOLDER + name);
    if (entry == null) {
      throw new FileNotFoundException("There is no example named " + name);
    }
    try (InputStream in = entry.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static Bundle bundle() {
    return FrameworkUtil.getBundle(ShopExamples.class);
  }
}
