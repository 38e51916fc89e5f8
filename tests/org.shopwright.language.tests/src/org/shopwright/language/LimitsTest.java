package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.language.text.ShopText;
import org.shopwright.language.text.UnreadableException;
import org.shopwright.report.SourceId;

/** The shops are checked in another JVM, with a heap of 512 MB. */
class LimitsTest {
  /** Prints the first finding of each file. */
  public static void main(String[] files) throws IOException {
    for (String file : files) {
      try (InputStream in = Files.newInputStream(Path.of(file))) {
        String text = ShopText.read(in).text();
        System.out.println(ShopPipeline.analyze(text).findings().get(0).toLine());
      } catch (UnreadableException e) {
        System.out.println(e.finding(SourceId.UNNAMED).toLine());
      }
    }
  }

  @Test
  void eachLimitIsNamed(@TempDir Path folder) throws IOException, InterruptedException {
    List<String> shops =
        List.of(
            " ".repeat(ShopLimits.MAX_FILE_BYTES + 1),
            "machine M job A {" + " on M for 1".repeat(1_000_001) + "}",
            "machine M routing R {" + " on M for 1".repeat(1001) + "}" + jobs(1000),
            "machine M job A {" + " on M for 1".repeat(999_999) + "}",
            "\n".repeat(20_000_000));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx512m", "-cp", System.getProperty("java.class.path")));
    command.add(LimitsTest.class.getName());
    for (String shop : shops) {
      command.add(Files.writeString(Files.createTempFile(folder, "", ".shop"), shop).toString());
    }
    Path output = folder.resolve("output");
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(Files.readAllLines(output))
        .allMatch(line -> line.endsWith("[limit-exceeded]"))
        .satisfiesExactly(
            line -> assertThat(line).contains("32 MiB"),
            line -> assertThat(line).contains("1,000,001 operations; the limit is 1,000,000"),
            line -> assertThat(line).contains("1,001,000 operations; the limit is 1,000,000"),
            line -> assertThat(line).contains("MB of memory", "-Xmx"),
            line -> assertThat(line).contains("MB of memory"));
  }

  private static String jobs(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> " job J" + i + " makes R")
        .collect(Collectors.joining());
  }
}
