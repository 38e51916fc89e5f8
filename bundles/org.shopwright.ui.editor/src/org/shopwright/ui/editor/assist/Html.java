package org.shopwright.ui.editor.assist;

/** The platform's hovers read simple HTML, and a name may be any text. */
final class Html {
  private Html() {}

  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
