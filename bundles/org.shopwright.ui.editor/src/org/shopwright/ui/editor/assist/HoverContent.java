package org.shopwright.ui.editor.assist;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;

/** The lines of a hover. They are styled text and not HTML, so that any name stays text. */
final class HoverContent {
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();

  void line(String line) {
    text.append(text.isEmpty() ? "" : "\n").append(line);
  }

  void title(String title) {
    if (!text.isEmpty()) {
      line("");
    }
    line(title);
    styleEnd(title).fontStyle = SWT.BOLD;
  }

  /** The action is the data of the link's style. */
  void link(String label, Runnable action) {
    line("    " + label);
    StyleRange style = styleEnd(label);
    style.underline = true;
    style.underlineStyle = SWT.UNDERLINE_LINK;
    style.data = action;
  }

  StyleRange[] styles() {
    return styles.toArray(StyleRange[]::new);
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private StyleRange styleEnd(String end) {
    StyleRange style = new StyleRange(text.length() - end.length(), end.length(), null, null);
    styles.add(style);
    return style;
  }
}
