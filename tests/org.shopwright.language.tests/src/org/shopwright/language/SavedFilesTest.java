package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.engine.Solver;
import org.shopwright.language.text.ShopText;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopReport;

class SavedFilesTest {
  private static final String CLEAN =
      """
      shop { start 2027-03-26 06:00 }
      calendar Days { mon-fri 06:00-14:00 }
      machine Fräse calendar Days
      job "Big Öl" due 2027-03-29 { on Fräse for 90 min }
      """;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameTextAndIsWrittenBack(Charset charset, boolean bom)
      throws IOException {
    byte[] bytes = ((bom ? "\uFEFF" : "") + CLEAN).getBytes(charset);
    ShopText decoded = ShopText.decode(bytes);
    assertThat(decoded).isEqualTo(new ShopText(CLEAN, charset, bom));
    assertThat(decoded.encode(CLEAN)).isEqualTo(bytes);
  }

  @Test
  void aStrayByteInUtf8IsNamedAndNotMisread() {
    byte[] bytes = "machine Fräse\njob A { on Fräse for 1 } // ?".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    assertThatThrownBy(() -> ShopText.decode(bytes))
        .hasMessageContaining("Line 2 is not valid UTF-8");
  }

  @Test
  void whatADocumentPastesInMeansTheSame() {
    String pasted =
        CLEAN
            .replace("\"Big Öl\"", "“Big Öl”")
            .replace("mon-fri 06:00-14:00", "mon–fri 06:00 – 14:00")
            .replace("2027-03-29", "2027\u201103\u201129")
            .replace("on Fräse", "on\u200B Fra\u0308se")
            .replace(' ', '\u00A0');
    assertThat(Shops.meaning(pasted)).isEqualTo(Shops.meaning(CLEAN));
    assertThat(Shops.meaning(CLEAN.replace("\"Big Öl\"", "„Big Öl“")))
        .isEqualTo(Shops.meaning(CLEAN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void positionsAreExactWithAnyLineEnd(String end) {
    String text = "// a note" + end + "machine 𠮷" + end + "job A { on 𠮷 for 1 on X for 1 }";
    Finding finding = ShopPipeline.analyze(text).findings().get(0);
    assertThat(List.of(finding.offset(), finding.line(), finding.column()))
        .containsExactly(text.indexOf('X'), 3, 24);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void localeAndTimeZoneChangeNothing(String tag) {
    String broken = CLEAN + "job I weight 2000000 { ON Fräse for 1h }\nJOB B due 2027-02-30 { }";
    List<Object> meaning = Shops.meaning(CLEAN);
    List<Finding> findings = ShopPipeline.analyze(broken).findings();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(tag));
      TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
      assertThat(Shops.meaning(CLEAN)).isEqualTo(meaning);
      assertThat(ShopPipeline.analyze(broken).findings()).isEqualTo(findings);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \n", "// nothing yet"})
  void anEmptyFileIsAnEmptyShop(String text) {
    ShopReport report = Shops.solve(text, Solver.SEARCH);
    assertThat(report.findings()).extracting(Finding::code).containsExactly("no-jobs");
    assertThat(report.schedule().orElseThrow().makespan()).isZero();
  }

  @Test
  void aBinaryFileIsRefused() {
    byte[] binary = {'P', 'K', 3, 4, 0, 0, 8, 9};
    assertThatThrownBy(() -> ShopText.decode(binary)).hasMessageContaining("binary");
  }
}
