package org.shopwright.report.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shopwright.report.gantt.ChartColor;
import org.shopwright.report.gantt.Palette;

class PaletteTest {
  private static final double LEGIBLE = 4.5;

  /** Linear RGB as seen with protanopia and deuteranopia (Viénot, Brettel and Mollon, 1999). */
  private static final double[][][] COLOUR_BLINDNESS = {
    {{0.1124, 0.8876, 0}, {0.1124, 0.8876, 0}, {0.004, -0.004, 1}},
    {{0.2928, 0.7072, 0}, {0.2928, 0.7072, 0}, {-0.0223, 0.0223, 1}}
  };

  @Test
  void allTextIsLegibleInBothThemes() {
    for (Palette palette : List.of(Palette.LIGHT, Palette.DARK)) {
      for (ChartColor ink :
          List.of(ChartColor.TEXT, ChartColor.QUIET_TEXT, ChartColor.ALERT, ChartColor.SELECTION)) {
        assertThat(contrast(palette.rgb(ink), palette.rgb(ChartColor.PAPER)))
            .isGreaterThan(LEGIBLE);
      }
      for (int job = 0; job < 48; job++) {
        assertThat(contrast(palette.rgb(ChartColor.BAR_TEXT), palette.bar(job)))
            .isGreaterThan(LEGIBLE);
      }
    }
  }

  @Test
  void firstEightJobsStayApartUnderColourBlindness() {
    for (double[][] sight : COLOUR_BLINDNESS) {
      for (int a = 0; a < 8; a++) {
        for (int b = 0; b < a; b++) {
          assertThat(distance(sight, Palette.LIGHT.bar(a), Palette.LIGHT.bar(b)))
              .as("jobs %d and %d", a, b)
              .isGreaterThan(0.1);
        }
      }
    }
    assertThat(distance(COLOUR_BLINDNESS[1], 0xC86450, 0x5A9050))
        .as("a red and a green")
        .isLessThan(0.1);
  }

  /** The page's dark theme finds each ink by its light colour. */
  @Test
  void inksDiffer() {
    assertThat(Arrays.stream(ChartColor.values()).map(Palette.LIGHT::rgb)).doesNotHaveDuplicates();
  }

  private static double distance(double[][] sight, int first, int second) {
    double sum = 0;
    for (double[] weights : sight) {
      sum += Math.pow(seen(weights, first) - seen(weights, second), 2);
    }
    return Math.sqrt(sum);
  }

  private static double seen(double[] weights, int rgb) {
    return Math.pow(Math.max(0, weighted(weights, rgb)), 1 / 2.2);
  }

  private static double contrast(int first, int second) {
    double[] luminance = {0.2126, 0.7152, 0.0722};
    double ratio = (weighted(luminance, first) + 0.05) / (weighted(luminance, second) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static double weighted(double[] weights, int rgb) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      double level = (rgb >> 16 - 8 * i & 0xFF) / 255.0;
      sum +=
          weights[i] * (level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4));
    }
    return sum;
  }
}
