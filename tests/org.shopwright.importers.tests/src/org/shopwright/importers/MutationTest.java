package org.shopwright.importers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.language.ShopPipeline;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;

/** Damaged files give a valid shop or a located error: no exception, no hang, nothing between. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("mutations", 150);
  private static final List<String> INSERTS =
      List.of(
          "\"",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          " ",
          "-1",
          "0",
          "9999999999",
          "99999999999999999999",
          "1e99",
          ".",
          ":",
          "/",
          "#",
          "\\",
          "{",
          "\u00A0",
          "\uFEFF",
          "\uFFFF",
          "\u201C",
          "😀",
          "٣",
          "on",
          "2027-02-30",
          "<",
          "Times",
          "+++");

  static List<String> texts() throws IOException {
    return List.of(
        Files.readString(Path.of(System.getProperty("shopwright.root"), "examples", "orders.csv")),
        "Job;Step;Machine;Time;Due;Family\nA;cut;Saw/Mill;1:30;17.03.2027 14:00;Red\n;mill;Mill;1,5 h;;\nB;cut;Saw;20min;18 Mar 2027;",
        "Job;Route;Pred;Priority\nA;Saw[3] -> M1[2] / M2[4];;high\nB;[(Saw,1),(M1,4)];A;low\n",
        "Machines\nJob,Op1,Op2\nA,1,2\nB,2,1\nTimes\nJob,Op1,Op2\nA,3,2\nB,4,1\n",
        "Job,Due,M1,M2\nA,9,3,2\nB,8,1,4\n",
        "Job,Seq,Machines,Pcs/h,Qty,Status,Made,Actual start\nA,1,[1 2],7,5,done,5,2027-03-01 06:00\nA,2,3,9,5,started,2,2027-03-01 07:00\nA,2,4,8,5,open,,\n",
        "# comment\n2 3\n0 5 1 6 2 7 -1 -1\n2 8 0 0 1 9 -1 -1\n",
        BenchmarkTest.FLEXIBLE,
        BenchmarkTest.OR_LIBRARY,
        BenchmarkTest.TAILLARD);
  }

  @ParameterizedTest
  @MethodSource("texts")
  void text(String sample) {
    Random random = new Random(sample.length());
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      accepted += importsSoundly(mutate(sample.getBytes(UTF_8), random)) ? 1 : 0;
    }
    assertThat(accepted).as("both outcomes occur").isBetween(1, ROUNDS - 1);
  }

  @Test
  void workbook() throws IOException {
    Random random = new Random(1);
    byte[] sample = WorkbookTest.orders();
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Map<String, byte[]> parts = TestWorkbooks.unzip(sample);
      List<String> names = new ArrayList<>(parts.keySet());
      String name =
          random.nextBoolean()
              ? "xl/worksheets/sheet1.xml"
              : names.get(random.nextInt(names.size()));
      parts.put(name, mutate(parts.get(name), random));
      accepted +=
          importsSoundly(round % 4 == 0 ? mutate(sample, random) : TestWorkbooks.zip(parts))
              ? 1
              : 0;
    }
    assertThat(accepted).as("both outcomes occur").isBetween(1, ROUNDS - 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Order,Product,Qty,Due\nS1,A,5,2027-03-17\nS2,B,7,2027-03-18\n",
        "From,A,B\nA,0,5\nB,never,0\n",
        "Machine,Mon,Tue,Wed\nSaw,06:00-14:00,off,6-12\n",
        "Shift,Days,Start,End\nEarly,Mon-Fri,06:00,14:00\n",
        "Name,Skills\nAnn,Saw\nBob,Saw / Mill\n",
        "Machine,Type,Count\nS1,Saw,1\nS2,Saw,2\n",
        "Job,Op,Status,Actual end\nA,1,done,2027-03-02 08:00\n"
      })
  void secondSheet(String sample) {
    Random random = new Random(sample.length());
    int accepted = 0;
    for (int round = 0; round < ROUNDS / 3; round++) {
      String damaged = new String(mutate(sample.getBytes(UTF_8), random), UTF_8).replace(',', '|');
      accepted +=
          importsSoundly(
                  TestWorkbooks.sheets(
                      "Work\nPart|Seq|Machine|Time\nA|1|Saw|3\nB|1|Saw|4", "Other\n" + damaged))
              ? 1
              : 0;
    }
    assertThat(accepted).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"orders.xls", "orders.ods"})
  void savedWorkbook(String name) throws IOException {
    Random random = new Random(1);
    byte[] sample = TestWorkbooks.saved(name);
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      boolean isZip = name.endsWith("ods");
      Map<String, byte[]> parts = isZip ? TestWorkbooks.unzip(sample) : Map.of();
      byte[] bytes = isZip ? parts.get("content.xml") : sample.clone();
      for (int flips = 0; flips < (isZip ? 1 : 8); flips++) {
        bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      }
      accepted += importsSoundly(isZip ? TestWorkbooks.zip(parts) : bytes) ? 1 : 0;
    }
    assertThat(accepted).as("both outcomes occur").isBetween(1, ROUNDS - 1);
  }

  private static boolean importsSoundly(byte[] content) {
    String file = Base64.getEncoder().encodeToString(content);
    ImportResult result;
    try {
      result =
          Import.of(content)
              .instance("1")
              .start("2027-03-01T00:00")
              .with(ImportOptions.Unit.MIN)
              .with(ImportOptions.Clock.HOURS)
              .result();
    } catch (RuntimeException e) {
      throw new AssertionError(file, e);
    }
    assertThat(result.findings())
        .as(file)
        .allMatch(finding -> finding.line() >= 1 && finding.column() >= 1);
    assertThat(result.findings()).as(file).noneMatch(finding -> "syntax".equals(finding.code()));
    String text = result.text();
    List<Finding> findings =
        text == null ? result.findings() : ShopPipeline.analyze(text).findings();
    assertThat(findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR))
        .as("%s %s", findings, file)
        .isEqualTo(text == null);
    return text != null;
  }

  private static byte[] mutate(byte[] sample, Random random) {
    byte[] content = sample;
    for (int edits = 1 + random.nextInt(3); edits > 0 && content.length > 0; edits--) {
      int from = random.nextInt(content.length);
      int to = Math.min(content.length, from + random.nextInt(12));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(content, 0, from);
      int rest = from;
      switch (random.nextInt(6)) {
        case 0 -> rest = to;
        case 1 -> out.write(content, from, to - from);
        case 2 -> out.write(content[rest++] ^ 1 << random.nextInt(8));
        case 3 -> rest = random.nextInt(4) == 0 ? content.length : from + 1;
        default -> out.writeBytes(INSERTS.get(random.nextInt(INSERTS.size())).getBytes(UTF_8));
      }
      out.write(content, rest, content.length - rest);
      content = out.toByteArray();
    }
    return content;
  }
}
