package org.shopwright.ui.chart;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;

/** The chart's two fonts and the widths of their characters, cached because measuring is slow. */
final class ChartFonts {
  private static final int POINTS_SMALLER = 1;

  private final Font plain;
  private final Font bold;
  private final int height;
  private final Map<Integer, Integer> plainWidths = new HashMap<>();
  private final Map<Integer, Integer> boldWidths = new HashMap<>();

  /** Derives the fonts from a control's own, for as long as the control lives. */
  ChartFonts(Control control) {
    FontDescriptor base = FontDescriptor.createFrom(control.getFont());
    plain = base.increaseHeight(-POINTS_SMALLER).createFont(control.getDisplay());
    bold = FontDescriptor.createFrom(plain).setStyle(SWT.BOLD).createFont(control.getDisplay());
    GC gc = new GC(control);
    gc.setFont(plain);
    height = gc.getFontMetrics().getHeight();
    gc.dispose();
    control.addDisposeListener(
        event -> {
          plain.dispose();
          bold.dispose();
        });
  }

  int height() {
    return height;
  }

  Font font(boolean isBold) {
    return isBold ? bold : plain;
  }

  /** Adds up the characters' widths; kerning and ligatures only make the real text narrower. */
  int width(GC gc, String text, boolean isBold) {
    Map<Integer, Integer> widths = isBold ? boldWidths : plainWidths;
    int sum = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int character = text.codePointAt(i);
      Integer width = widths.get(character);
      if (width == null) {
        gc.setFont(font(isBold));
        width = gc.stringExtent(Character.toString(character)).x;
        widths.put(character, width);
      }
      sum += width;
    }
    return sum;
  }
}
