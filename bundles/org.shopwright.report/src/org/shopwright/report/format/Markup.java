package org.shopwright.report.format;

import org.shopwright.report.Phrasing;

/** Keeps text from being read as HTML or SVG. */
final class Markup {
  private Markup() {}

  /** Safe between tags, and in an attribute in double quotes. */
  static String escaped(String text) {
    return Phrasing.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  static String colour(int rgb) {
    return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
  }
}
