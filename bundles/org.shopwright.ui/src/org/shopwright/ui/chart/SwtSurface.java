package org.shopwright.ui.chart;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.shopwright.report.gantt.Box;
import org.shopwright.report.gantt.Surface;

/** Paints through an SWT graphics context. */
final class SwtSurface implements Surface {
  private static final PaletteData RGB = new PaletteData(0xFF0000, 0x00FF00, 0x0000FF);
  private static final int[] DASHES = {4, 3};

  private final GC gc;
  private final ChartFonts fonts;

  SwtSurface(GC gc, ChartFonts fonts) {
    this.gc = gc;
    this.fonts = fonts;
    gc.setInterpolation(SWT.NONE);
  }

  @Override
  public void fill(int x, int y, int width, int height, int rgb) {
    if (width > 0 && height > 0) {
      gc.setBackground(colour(rgb));
      gc.fillRectangle(x, y, width, height);
    }
  }

  @Override
  public void line(int x1, int y1, int x2, int y2, int rgb, boolean dashed) {
    gc.setForeground(colour(rgb));
    gc.setLineDash(dashed ? DASHES : null);
    gc.drawLine(x1, y1, x2, y2);
  }

  @Override
  public void polygon(int[] corners, int rgb) {
    gc.setBackground(colour(rgb));
    gc.fillPolygon(corners);
  }

  @Override
  public void text(String text, int x, int middle, int rgb, boolean bold) {
    if (!fonts.font(bold).equals(gc.getFont())) {
      gc.setFont(fonts.font(bold));
    }
    gc.setForeground(colour(rgb));
    gc.drawString(text, x, middle - fonts.height() / 2, true);
  }

  @Override
  public int textWidth(String text, boolean bold) {
    return fonts.width(gc, text, bold);
  }

  @Override
  public void clip(Box box) {
    gc.setClipping(box.x(), box.y(), box.width(), box.height());
  }

  @Override
  public void strip(int x, int y, int height, int[] columns) {
    ImageData pixels = new ImageData(columns.length, 1, 24, RGB);
    pixels.setPixels(0, 0, columns.length, columns, 0);
    pixels.alphaData = new byte[columns.length];
    for (int i = 0; i < columns.length; i++) {
      pixels.alphaData[i] = (byte) (columns[i] == CLEAR ? 0 : 0xFF);
    }
    Image image = new Image(gc.getDevice(), pixels);
    gc.drawImage(image, 0, 0, columns.length, 1, x, y, columns.length, height);
    image.dispose();
  }

  static Color colour(int rgb) {
    return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
