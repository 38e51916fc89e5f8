package org.shopwright.report.tests;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.report.TextWidth;
import org.shopwright.report.gantt.Box;
import org.shopwright.report.gantt.Emphasis;
import org.shopwright.report.gantt.GanttPainter;
import org.shopwright.report.gantt.Palette;
import org.shopwright.report.gantt.Surface;
import org.shopwright.report.gantt.Viewport;

/** A surface that keeps its pixels' fill colours, its labels and its hatchings. */
final class Recorder implements Surface {
  static final int FONT_HEIGHT = 16;

  record Label(String text, Box box) {}

  final List<Label> labels = new ArrayList<>();
  final List<Box> hatchings = new ArrayList<>();
  final Map<Integer, Integer> polygonsOfOperation = new HashMap<>();
  int calls;
  private final int[][] pixels;
  private final BitSet hatched = new BitSet();
  private Box clip;
  private int operation = -1;

  Recorder(Viewport view) {
    this(view, Palette.LIGHT, Emphasis.NONE);
  }

  Recorder(Viewport view, Palette palette, Emphasis emphasis) {
    pixels = new int[view.height()][view.width()];
    GanttPainter.paint(this, view, palette, emphasis);
  }

  int pixel(int x, int y) {
    return pixels[y][x];
  }

  /** Whether a pixel was hatched, and not painted over since. */
  boolean isHatched(int x, int y) {
    return hatched.get(y * pixels[0].length + x);
  }

  List<String> texts() {
    return labels.stream().map(Label::text).toList();
  }

  @Override
  public void fill(int x, int y, int width, int height, int rgb) {
    calls++;
    int bottom = Math.min(Math.min(y + height, clip.bottom()), pixels.length);
    for (int row = Math.max(y, clip.y()); row < bottom; row++) {
      for (int column = Math.max(x, clip.x());
          column < Math.min(x + width, clip.right());
          column++) {
        pixels[row][column] = rgb;
        hatched.clear(row * pixels[0].length + column);
      }
    }
  }

  @Override
  public void strip(int x, int y, int height, int[] columns) {
    int before = calls;
    Surface.super.strip(x, y, height, columns);
    calls = before + 1;
  }

  @Override
  public void hatch(int x, int y, int width, int height, int rgb) {
    calls++;
    hatchings.add(new Box(x, y, width, height));
    for (int row = Math.max(0, y); row < y + height; row++) {
      hatched.set(row * pixels[0].length + x, row * pixels[0].length + x + width);
    }
  }

  @Override
  public void line(int x1, int y1, int x2, int y2, int rgb, boolean dashed) {
    calls++;
  }

  @Override
  public void polygon(int[] corners, int rgb) {
    calls++;
    polygonsOfOperation.merge(operation, 1, Integer::sum);
  }

  @Override
  public void text(String text, int x, int middle, int rgb, boolean bold) {
    calls++;
    int top = Math.max(clip.y(), middle - FONT_HEIGHT / 2);
    int bottom = Math.min(clip.bottom(), middle + FONT_HEIGHT / 2);
    if (top < bottom) {
      labels.add(new Label(text, new Box(x, top, textWidth(text, bold), bottom - top)));
    }
  }

  @Override
  public int textWidth(String text, boolean bold) {
    return TextWidth.of(text) * (bold ? 7 : 6);
  }

  @Override
  public void clip(Box box) {
    clip = box;
  }

  @Override
  public void operation(int index, Runnable drawing) {
    operation = index;
    drawing.run();
    operation = -1;
  }
}
