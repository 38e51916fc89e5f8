package org.shopwright.language.text;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/** Files as messages name them. */
public final class FileNames {
  private FileNames() {}

  /** A file's name without its folders, whether a door knows it by a path or by a URI. */
  public static String of(SourceId file) {
    String name = file.name().replaceFirst("(?s).*[/\\\\]", "");
    if (!file.name().startsWith("file:")) {
      return name;
    }
    try {
      return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return name;
    }
  }

  /** "Line 3" for a finding in the file at hand, and "orders.csv, line 3" for one in another. */
  public static String placeOf(Finding finding, SourceId atHand) {
    return (finding.source().equals(atHand) ? "Line " : of(finding.source()) + ", line ")
        + finding.line();
  }
}
