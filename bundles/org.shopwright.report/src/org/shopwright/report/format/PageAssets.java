package org.shopwright.report.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.shopwright.report.format.Markup.colour;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Locale;
import java.util.Objects;
import org.shopwright.report.gantt.ChartColor;
import org.shopwright.report.gantt.Palette;

/** The style sheet and the script that every page carries inside it. */
final class PageAssets {
  static final String STYLE = colours() + read("page.css");
  static final String SCRIPT = read("page.js") + "\n" + read("lists.js");

  /** Lets the page run its own script and nothing else, and load nothing at all. */
  static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-" + hash(SCRIPT) + "'";

  private PageAssets() {}

  /** The chart is painted light; on a dark screen these rules recolour it. Print stays light. */
  private static String colours() {
    StringBuilder light = new StringBuilder();
    StringBuilder dark = new StringBuilder();
    StringBuilder chart = new StringBuilder();
    for (ChartColor ink : ChartColor.values()) {
      String variable = "--" + ink.name().toLowerCase(Locale.ROOT).replace('_', '-');
      String painted = colour(Palette.LIGHT.rgb(ink));
      light.append(variable).append(':').append(painted).append(';');
      dark.append(variable).append(':').append(colour(Palette.DARK.rgb(ink))).append(';');
      for (String property : new String[] {"fill", "stroke"}) {
        chart.append('[').append(property).append("=\"").append(painted).append("\"]{");
        chart.append(property).append(":var(").append(variable).append(")}");
      }
    }
    return (":root{" + light + "}\n")
        + ("@media screen and (prefers-color-scheme:dark){:root{color-scheme:dark;" + dark + "}")
        + (chart + "}\n");
  }

  private static String read(String name) {
    try (InputStream in = PageAssets.class.getResourceAsStream(name)) {
      byte[] bytes = Objects.requireNonNull(in, name).readAllBytes();
      return new String(bytes, UTF_8).replace("\r\n", "\n").strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
