package org.shopwright.report.gantt;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.engine.problem.Job;

/**
 * The colours of a chart. Bars carry dark text in every palette, and no meaning rests on hue alone,
 * so {@link #LIGHT} serves for print in colour or in grey too.
 *
 * @param dark whether the background is dark
 * @param greyed whether the chart is shown as outdated
 */
public record Palette(boolean dark, boolean greyed) {
  public static final Palette LIGHT = new Palette(false, false);
  public static final Palette DARK = new Palette(true, false);

  /** Paul Tol's "light" scheme, made to stay distinct under colour blindness, without its grey. */
  private static final int[] HUES = {
    0x77AADD, 0xEE8866, 0xEEDD88, 0x44BB99, 0xFFAABB, 0x99DDFF, 0xAAAA00, 0xBBCC33
  };

  private static final int[] BARS = shades();
  static final int BAR_COLOURS = BARS.length;
  static final double HATCH_DEPTH = 0.42;
  private static final double FADING = 0.58;

  public int rgb(ChartColor color) {
    int rgb = color.rgb(dark);
    return greyed && color != ChartColor.PAPER && color != ChartColor.BAR_TEXT
        ? grey(rgb, 0.3)
        : rgb;
  }

  /** The colour of the job, or the machine, with this index. */
  public int bar(int index) {
    int rgb = BARS[index % BARS.length];
    return greyed ? grey(rgb, dark ? 0.25 : 0.45) : rgb;
  }

  /**
   * The index of each job's colour. It goes by the job's place in the file, so that colours stay as
   * other jobs finish, unless a few jobs would then share a colour.
   */
  static int[] jobColours(List<Job> jobs, List<String> declared) {
    Map<String, Integer> places = new HashMap<>();
    declared.forEach(name -> places.put(name, places.size()));
    int[] colours = new int[jobs.size()];
    BitSet taken = new BitSet();
    for (Job job : jobs) {
      int colour = places.getOrDefault(job.name(), job.index()) % BAR_COLOURS;
      while (jobs.size() <= BAR_COLOURS && taken.get(colour)) {
        colour = (colour + 1) % BAR_COLOURS;
      }
      taken.set(colour);
      colours[job.index()] = colour;
    }
    return colours;
  }

  /** A paler colour, so that a route or the critical path stands out. */
  int faded(int rgb) {
    return mix(rgb, ChartColor.PAPER.rgb(dark), FADING);
  }

  /** A darker tone of a bar's colour, for its edge or its hatching. */
  static int deepened(int rgb, double depth) {
    return mix(rgb, 0x000000, depth);
  }

  private int grey(int rgb, double towardsPaper) {
    int level = (299 * (rgb >> 16) + 587 * (rgb >> 8 & 0xFF) + 114 * (rgb & 0xFF)) / 1000;
    return mix(level * 0x010101, ChartColor.PAPER.rgb(dark), towardsPaper);
  }

  /** The hues, then a paler and a deeper round of them. */
  private static int[] shades() {
    int[] shades = new int[3 * HUES.length];
    for (int i = 0; i < HUES.length; i++) {
      shades[i] = HUES[i];
      shades[HUES.length + i] = mix(HUES[i], 0xFFFFFF, 0.45);
      shades[2 * HUES.length + i] = mix(HUES[i], 0x504868, 0.3);
    }
    return shades;
  }

  private static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int a = from >> shift & 0xFF;
      int b = to >> shift & 0xFF;
      mixed |= (int) Math.round(a + (b - a) * share) << shift;
    }
    return mixed;
  }
}
