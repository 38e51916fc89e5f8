package org.shopwright.report.gantt;

import java.util.List;
import java.util.function.Supplier;

/** What a toolkit supplies to have a chart painted. Colours are opaque {@code 0xRRGGBB}. */
public interface Surface {
  /** Pixels between the lines of a hatching. */
  int HATCH_PITCH = 6;

  /** A column of a strip that is left as it is. */
  int CLEAR = -1;

  void fill(int x, int y, int width, int height, int rgb);

  /** A line one pixel wide. */
  void line(int x1, int y1, int x2, int y2, int rgb, boolean dashed);

  /** Fills the polygon whose corners are {@code x0, y0, x1, y1, ...}. */
  void polygon(int[] corners, int rgb);

  /** One line of text that begins at {@code x} and is centred on {@code middle}. */
  void text(String text, int x, int middle, int rgb, boolean bold);

  /** Asked often, so it should be quick. It may overestimate but must not underestimate. */
  int textWidth(String text, boolean bold);

  /** Confines what follows to a box, replacing the clip before it. */
  void clip(Box box);

  /** The most pieces that a row of this width is painted in; past that it comes as a strip. */
  default int mostPieces(int width) {
    return 64;
  }

  /**
   * Paints columns one pixel wide, the first at {@code x}. A crowded row comes as one strip, so a
   * toolkit whose calls are slow should stretch an image here. The array is reused afterwards.
   */
  default void strip(int x, int y, int height, int[] columns) {
    int from = 0;
    for (int i = 1; i <= columns.length; i++) {
      if (i == columns.length || columns[i] != columns[from]) {
        if (columns[from] != CLEAR) {
          fill(x + from, y, i - from, height, columns[from]);
        }
        from = i;
      }
    }
  }

  /** Diagonal lines over what is there already. */
  default void hatch(int x, int y, int width, int height, int rgb) {
    int rise = height - 1;
    for (int foot = -rise; foot < width; foot += HATCH_PITCH) {
      int first = Math.max(0, -foot);
      int last = Math.min(rise, width - 1 - foot);
      line(x + foot + first, y + rise - first, x + foot + last, y + rise - last, rgb, false);
    }
  }

  /** A filled box whose outermost pixels have another colour. */
  default void outlined(Box box, int rgb, int edge) {
    fill(box.x(), box.y(), box.width(), box.height(), edge);
    fill(box.x() + 1, box.y() + 1, box.width() - 2, box.height() - 2, rgb);
  }

  /** A frame inside a box. */
  default void frame(Box box, int thickness, int rgb) {
    fill(box.x(), box.y(), box.width(), thickness, rgb);
    fill(box.x(), box.bottom() - thickness, box.width(), thickness, rgb);
    fill(box.x(), box.y(), thickness, box.height(), rgb);
    fill(box.right() - thickness, box.y(), thickness, box.height(), rgb);
  }

  /** Runs the calls that draw something with a tooltip, which a document format can attach. */
  default void noted(Supplier<List<String>> tooltip, Runnable drawing) {
    drawing.run();
  }

  /** Runs the calls that draw the baseline; a page can hide them until they are asked for. */
  default void baseline(Runnable drawing) {
    drawing.run();
  }

  /** Runs calls that draw within one row; a page can move them together. */
  default void row(int row, Runnable drawing) {
    drawing.run();
  }

  /** Runs the calls that draw one operation; a document format can group them. */
  default void operation(int operation, Runnable drawing) {
    drawing.run();
  }
}
