package org.shopwright.report.format;

import static org.shopwright.report.format.Markup.colour;
import static org.shopwright.report.format.Markup.escaped;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.shopwright.report.TextWidth;
import org.shopwright.report.gantt.Box;
import org.shopwright.report.gantt.Surface;

/** Collects what is painted as SVG elements. */
final class SvgSurface implements Surface {
  static final int FONT_HEIGHT = 16;

  /** The font's attributes, for the enclosing element. */
  static final String FONT =
      "font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\" font-size=\"12\"";

  private static final int FONT_SIZE = 12;
  private static final int BASELINE = 4;
  private static final int PIXELS_A_PIECE = 3;

  private final StringBuilder svg = new StringBuilder();
  private final IntFunction<String> groupTag;
  private final UnaryOperator<String> noteTag;
  private boolean clipped;
  private boolean marksRows;

  /**
   * Takes the opening tag, with any first children, of the group that holds an operation, and the
   * same for a group with a tooltip, from its escaped text.
   */
  SvgSurface(IntFunction<String> groupTag, UnaryOperator<String> noteTag) {
    this.groupTag = groupTag;
    this.noteTag = noteTag;
  }

  /** Has what is painted in a row marked with that row's index. */
  void markRows() {
    marksRows = true;
  }

  /** The elements so far. */
  String elements() {
    return svg + (clipped ? "</svg>" : "");
  }

  /** The reader's fonts are unknown, so this allows for a wide one. */
  static int widthOf(String text, boolean bold) {
    double ems = text.codePoints().mapToDouble(SvgSurface::ems).sum();
    return (int) Math.ceil(ems * FONT_SIZE * (bold ? 1.08 : 1));
  }

  @Override
  public int textWidth(String text, boolean bold) {
    return widthOf(text, bold);
  }

  @Override
  public int mostPieces(int width) {
    return width / PIXELS_A_PIECE;
  }

  @Override
  public void fill(int x, int y, int width, int height, int rgb) {
    if (width > 0 && height > 0) {
      svg.append("<path d=\"M").append(x).append(' ').append(y);
      svg.append('h').append(width).append('v').append(height).append('H').append(x);
      svg.append("z\" fill=\"").append(colour(rgb)).append("\"/>");
    }
  }

  @Override
  public void outlined(Box box, int rgb, int edge) {
    svg.append("<path d=\"M").append(box.x() + 0.5).append(' ').append(box.y() + 0.5);
    svg.append('h').append(box.width() - 1).append('v').append(box.height() - 1);
    svg.append('h').append(1 - box.width()).append("z\" fill=\"").append(colour(rgb));
    svg.append("\" stroke=\"").append(colour(edge)).append("\"/>");
  }

  @Override
  public void line(int x1, int y1, int x2, int y2, int rgb, boolean dashed) {
    svg.append("<path d=\"M").append(x1 + 0.5).append(' ').append(y1 + 0.5);
    svg.append('L').append(x2 + 0.5).append(' ').append(y2 + 0.5);
    svg.append("\" stroke=\"").append(colour(rgb));
    svg.append(dashed ? "\" stroke-dasharray=\"4 3\"/>" : "\" stroke-width=\"1.5\"/>");
  }

  /** One slanted, dashed stroke as high as the box, so that its size does not grow with the box. */
  @Override
  public void hatch(int x, int y, int width, int height, int rgb) {
    openViewport(new Box(x, y, width, height));
    svg.append("><path d=\"M0 ").append(height / 2.0).append('h').append(width + height);
    svg.append("\" transform=\"skewX(-45)\" stroke=\"").append(colour(rgb));
    svg.append("\" stroke-width=\"").append(height).append("\" stroke-dasharray=\"1.4 ");
    svg.append(HATCH_PITCH - 1.4).append("\"/></svg>");
  }

  @Override
  public void polygon(int[] corners, int rgb) {
    svg.append("<path d=\"M");
    for (int coordinate : corners) {
      svg.append(' ').append(coordinate);
    }
    svg.append("z\" fill=\"").append(colour(rgb)).append("\"/>");
  }

  @Override
  public void text(String text, int x, int middle, int rgb, boolean bold) {
    svg.append("<text x=\"").append(x).append("\" y=\"").append(middle + BASELINE);
    svg.append("\" fill=\"").append(colour(rgb)).append(bold ? "\" font-weight=\"bold\">" : "\">");
    svg.append(escaped(text)).append("</text>");
  }

  /** A nested viewport clips without an id, so that any number of charts can share a page. */
  @Override
  public void clip(Box box) {
    svg.append(clipped ? "</svg>\n" : "");
    openViewport(box);
    svg.append(" viewBox=\"").append(box.x()).append(' ').append(box.y()).append(' ');
    svg.append(box.width()).append(' ').append(box.height()).append("\">");
    clipped = true;
  }

  @Override
  public void operation(int operation, Runnable drawing) {
    group(groupTag.apply(operation), drawing);
  }

  @Override
  public void noted(Supplier<List<String>> tooltip, Runnable drawing) {
    String text = String.join("\n", tooltip.get().stream().map(Markup::escaped).toList());
    group(noteTag.apply(text), drawing);
  }

  @Override
  public void row(int row, Runnable drawing) {
    if (marksRows) {
      group("<g data-row=\"" + row + "\">", drawing);
    } else {
      drawing.run();
    }
  }

  @Override
  public void baseline(Runnable drawing) {
    group("<g class=\"baseline\">", drawing);
  }

  @Override
  public void frame(Box box, int thickness, int rgb) {
    double inset = thickness / 2.0;
    svg.append("<path d=\"M").append(box.x() + inset).append(' ').append(box.y() + inset);
    svg.append('h').append(box.width() - thickness).append('v').append(box.height() - thickness);
    svg.append('h').append(thickness - box.width()).append("z\" fill=\"none\" stroke=\"");
    svg.append(colour(rgb)).append("\" stroke-width=\"").append(thickness).append("\"/>");
  }

  private void group(String tag, Runnable drawing) {
    svg.append(tag);
    drawing.run();
    svg.append("</g>");
  }

  private void openViewport(Box box) {
    svg.append("<svg x=\"").append(box.x()).append("\" y=\"").append(box.y());
    svg.append("\" width=\"").append(box.width()).append("\" height=\"").append(box.height());
    svg.append('"');
  }

  private static double ems(int c) {
    if (TextWidth.of(c) != 1) {
      return TextWidth.of(c) == 0 ? 0 : Character.isBmpCodePoint(c) ? 1.02 : 1.3;
    }
    if (" .,:;'|!·ijlI".indexOf(c) >= 0) {
      return 0.29;
    }
    if ("ftr-()/".indexOf(c) >= 0) {
      return 0.36;
    }
    if ("mwMW%@…ШЩЖЮшщжю".indexOf(c) >= 0) {
      return 0.95;
    }
    if (c >= '0' && c <= '9' || c >= 'a' && c <= 'z' || c == 'J') {
      return 0.57;
    }
    return 0.73;
  }
}
