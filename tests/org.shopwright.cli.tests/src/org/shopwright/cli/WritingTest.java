package org.shopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The commands that write files: import, format, and schedule with its reports. */
class WritingTest {
  private static final String ORDERS =
      "Auftrag;MACHINE;TIME;Due;Note\nA;Säge;1,5;03/04/2027;x\n;Mill;2;;\n";
  private static final String UNTIDY = "machines   Säge\n\njob J {\non Säge   for 3 // first\n}\n";
  private static final String TIDY = "machines Säge\n\njob J {\n    on Säge for 3 // first\n}\n";

  @TempDir Path folder;

  @Test
  void importPrintsTheShopInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Run run =
          Run.withInput(
              ORDERS,
              "import",
              "-",
              "--column",
              "job=Auftrag",
              "--unit",
              "MIN",
              "--dates",
              "dmy",
              "--start",
              "2027-03-15 06:00");
      assertThat(run.err())
          .isEqualTo("<stdin>:1:5: info: ignored column \"Note\" [ignored-column]\n");
      assertThat(run.out())
          .isEqualTo(
              """
              shop {
                  start 2027-03-15 06:00
              }

              machines Mill, Säge

              job A due 2027-04-03 {
                  on Säge for 1min30s
                  on Mill for 2min
              }
              """);
      assertThat(Run.withInput(run.out(), "format", "--check", "-")).isEqualTo(new Run(0, "", ""));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void importReplacesAFileOnlyByForce() throws IOException {
    Path target = Files.writeString(folder.resolve("orders.shop"), "mine");
    Run refused = Run.withInput("1 1\n0 5", "import", "-", "-o", target);
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("--force").hasLineCount(1);
    assertThat(Run.withInput("2 1\n0 5", "import", "-", "-o", target, "--force").status())
        .isEqualTo(1);
    assertThat(target).hasContent("mine");
    assertThat(Run.withInput("1 1\n0 5", "import", "-", "-o", target, "--force"))
        .isEqualTo(new Run(0, "", ""));
    assertThat(Files.readString(target)).contains("on M1 for 5");
    assertThat(folder.toFile().list()).containsExactly("orders.shop");
  }

  @Test
  void anUnwritableOutputIsOneLine() throws IOException {
    Path input = Files.writeString(folder.resolve("in.txt"), "1 1\n0 5");
    for (Path target :
        new Path[] {folder, folder.resolve("absent/out"), input.resolve("out"), input}) {
      for (Run run :
          new Run[] {
            Run.of("import", input, "-o", target, "--force"),
            Run.of("schedule", input, "-o", target)
          }) {
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).startsWith(target + ":1:1: error: cannot write").hasLineCount(1);
      }
    }
    assertThat(input).hasContent("1 1\n0 5");
  }

  @Test
  void formatKeepsEncodingAndLineEnds() throws IOException {
    Path file =
        Files.write(
            folder.resolve("a.shop"), ("\uFEFF" + UNTIDY.replace("\n", "\r\n")).getBytes(UTF_16LE));
    assertThat(Run.of("format", file)).isEqualTo(new Run(0, "", ""));
    assertThat(Files.readString(file, UTF_16LE)).isEqualTo("\uFEFF" + TIDY.replace("\n", "\r\n"));
  }

  @Test
  void formatCheckChangesNothing() throws IOException {
    Path file = Files.writeString(folder.resolve("a.shop"), UNTIDY);
    Run run = Run.of("format", "--check", file);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).startsWith(file + ":1:10: error: ").endsWith("[not-formatted]\n");
    assertThat(Files.readString(file)).isEqualTo(UNTIDY);
    assertThat(Run.withInput(UNTIDY, "format", "-")).isEqualTo(new Run(0, TIDY, ""));
  }

  @Test
  void theExamplesAreFormatted() throws IOException {
    try (Stream<Path> files = Files.walk(Run.example(""))) {
      assertThat(files.filter(file -> file.toString().endsWith(".shop")))
          .isNotEmpty()
          .allSatisfy(
              file -> assertThat(Run.of("format", "--check", file)).isEqualTo(new Run(0, "", "")));
    }
  }

  @Test
  void aWorkbookReplacesAnEarlierReportButNotSomeonesOrders() throws IOException {
    Path book = folder.resolve("plan.XLSX");
    assertThat(Run.withInput(TIDY, "schedule", "-", "-o", book).status()).isZero();
    byte[] report = Files.readAllBytes(book);
    assertThat(report).startsWith('P', 'K');
    assertThat(Run.withInput(TIDY, "schedule", "-", "-o", book).status()).isZero();

    Files.writeString(book, "orders");
    Run refused = Run.withInput(TIDY, "schedule", "-", "-o", book);
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("give --format xlsx to replace it", "[unwritable-file]");
    assertThat(book).hasContent("orders");
    assertThat(Run.withInput(TIDY, "schedule", "-", "-o", book, "--format", "xlsx").status())
        .isZero();
    assertThat(book).hasBinaryContent(report);
  }

  @Test
  void aReportIsNotPassedOffAsAnotherKindOfFile() throws IOException {
    for (String name : new String[] {"other.shop", "orders.XLS", "plan.pdf"}) {
      Path file = Files.writeString(folder.resolve(name), "kept");
      Run run = Run.withInput(TIDY, "schedule", "-", "-o", file);
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).contains("a report is no .", "[unwritable-file]");
      assertThat(file).hasContent("kept");
    }
    Path page = folder.resolve("plan.HTM");
    assertThat(Run.withInput(TIDY, "schedule", "-", "-o", page).status()).isZero();
    assertThat(Files.readString(page)).contains("<html");
  }

  @Test
  void theTextReportSaysWhenItLeavesOutTheJobs() {
    String shop =
        IntStream.rangeClosed(1, 61)
            .mapToObj(job -> "job J" + job + " { on M for 1 }\n")
            .collect(Collectors.joining("", "machine M\n", ""));
    assertThat(Run.withInput(shop, "schedule", "-").out())
        .contains("The json and html formats list all 61 jobs.")
        .doesNotContain("Standing");
  }

  @Test
  void formatLeavesABrokenFileAloneAndGoesOn() throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.shop"), UNTIDY + "job K { on }");
    Path untidy = Files.writeString(folder.resolve("untidy.shop"), UNTIDY);
    assertThat(Run.of("format", broken, untidy).status()).isEqualTo(1);
    assertThat(Files.readString(broken)).startsWith(UNTIDY);
    assertThat(Files.readString(untidy)).isEqualTo(TIDY);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void formatKeepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("a.shop"), UNTIDY);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.shop"), file);
    assertThat(Run.of("format", link).status()).isZero();
    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(file)).isEqualTo(TIDY);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-rw----");
  }
}
