package org.shopwright.ui.editor.colors;

import java.util.Locale;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.StyledString.Styler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.ui.PlatformUI;
import org.shopwright.ide.data.TokenCategory;

/**
 * What a piece of text is coloured as. Each role has two colours in the theme, and the editor's
 * actual background picks one, so any theme or hand-picked background stays legible.
 */
public enum ColorRole {
  KEYWORD,
  TIME,
  COMMENT,
  STRING,
  MACHINE,
  ROUTING,
  JOB,
  STEP,
  ON_TIME,
  LATE;

  static final String ID_PREFIX = "org.shopwright.ui.editor.";

  static ColorRole of(TokenCategory kind) {
    return switch (kind) {
      case KEYWORD -> KEYWORD;
      case NUMBER, DATE -> TIME;
      case COMMENT -> COMMENT;
      case STRING -> STRING;
      case MACHINE, GROUP, RESOURCE, CALENDAR -> MACHINE;
      case ROUTING -> ROUTING;
      case JOB -> JOB;
      case STEP, FAMILY -> STEP;
    };
  }

  static ColorRegistry registry() {
    return PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
  }

  static boolean isDark(Color color) {
    return 299 * color.getRed() + 587 * color.getGreen() + 114 * color.getBlue() < 128_000;
  }

  /** Its colour on a widget's background. */
  public Color colorOn(StyledText widget) {
    return color(isDark(widget.getBackground()));
  }

  public Color color(boolean onDark) {
    return registry()
        .get(ID_PREFIX + (onDark ? "dark." : "light.") + name().toLowerCase(Locale.ROOT));
  }

  /** A list's entry with a detail in the colour of comments; the platform's grey is too faint. */
  public static StyledString withDetail(String label, String detail, StyledText editor) {
    Color color = COMMENT.colorOn(editor);
    Styler styler =
        new Styler() {
          @Override
          public void applyStyles(TextStyle style) {
            style.foreground = color;
          }
        };
    return new StyledString(label).append(detail.isEmpty() ? "" : "  " + detail, styler);
  }

  StyleRange style(int offset, int length, Color color) {
    return new StyleRange(offset, length, color, null, this == KEYWORD ? SWT.BOLD : SWT.NORMAL);
  }
}
