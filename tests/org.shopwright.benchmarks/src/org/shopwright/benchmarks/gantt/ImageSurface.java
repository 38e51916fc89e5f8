package org.shopwright.benchmarks.gantt;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Stroke;
import java.awt.image.BufferedImage;
import org.shopwright.report.gantt.Box;
import org.shopwright.report.gantt.Surface;

/** Paints real pixels without a display, in software, and counts the calls. */
final class ImageSurface implements Surface {
  private static final Stroke SOLID = new BasicStroke();
  private static final Stroke DASHED =
      new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {4, 3}, 0);

  private final Graphics2D graphics;
  private final BufferedImage strip;
  private final FontMetrics plain;
  private final FontMetrics heavy;
  private int calls;

  ImageSurface(BufferedImage image) {
    graphics = image.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    strip = new BufferedImage(image.getWidth(), 1, BufferedImage.TYPE_INT_RGB);
    plain = graphics.getFontMetrics(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
    heavy = graphics.getFontMetrics(new Font(Font.SANS_SERIF, Font.BOLD, 12));
  }

  /** The drawing calls since this was last asked. */
  int takeCalls() {
    int counted = calls;
    calls = 0;
    return counted;
  }

  @Override
  public void fill(int x, int y, int width, int height, int rgb) {
    use(rgb).fillRect(x, y, width, height);
  }

  @Override
  public void line(int x1, int y1, int x2, int y2, int rgb, boolean dashed) {
    graphics.setStroke(dashed ? DASHED : SOLID);
    use(rgb).drawLine(x1, y1, x2, y2);
  }

  @Override
  public void polygon(int[] corners, int rgb) {
    int[] xs = new int[corners.length / 2];
    int[] ys = new int[xs.length];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = corners[2 * i];
      ys[i] = corners[2 * i + 1];
    }
    use(rgb).fillPolygon(xs, ys, xs.length);
  }

  @Override
  public void text(String text, int x, int middle, int rgb, boolean bold) {
    graphics.setFont((bold ? heavy : plain).getFont());
    use(rgb).drawString(text, x, middle + 4);
  }

  @Override
  public int textWidth(String text, boolean bold) {
    return (bold ? heavy : plain).stringWidth(text);
  }

  @Override
  public void clip(Box box) {
    graphics.setClip(box.x(), box.y(), box.width(), box.height());
  }

  @Override
  public void strip(int x, int y, int height, int[] columns) {
    calls++;
    strip.getRaster().setDataElements(0, 0, columns.length, 1, columns);
    graphics.drawImage(strip, x, y, x + columns.length, y + height, 0, 0, columns.length, 1, null);
  }

  private Graphics2D use(int rgb) {
    calls++;
    graphics.setColor(new Color(rgb));
    return graphics;
  }
}
