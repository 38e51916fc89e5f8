package org.shopwright.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A script that was written against a release finds its commands, flags, statuses and codes. */
class CommandTest {
  /** The documented form of a problem. Its wording may change. */
  private static final Pattern PROBLEM =
      Pattern.compile("(?m)^.+?:\\d+:\\d+: (error|warning|info): .* \\[([a-z-]+)]$");

  @TempDir Path temporary;

  @TestFactory
  List<DynamicTest> transcriptsStillHold() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : Releases.find("*/commands/*.txt")) {
      Path inputs = file.getParent().resolveSibling("inputs");
      List<Transcript> transcripts = Transcript.read(file);
      assertThat(transcripts).as("%s", file).isNotEmpty();
      for (Transcript transcript : transcripts) {
        tests.add(dynamicTest(transcript.place(), () -> replay(transcript, copyOf(inputs))));
      }
    }
    return tests;
  }

  /** No shop gives these for sure, since a better search or proof may take them away. */
  @Test
  void codesWithoutATranscriptStillExist() throws IOException {
    for (Path file : Releases.find("*/codes.txt")) {
      assertThat(OpenedShop.problemCodes()).containsAll(Files.readAllLines(file));
    }
  }

  @Test
  void runningOutOfMemoryKeepsItsCode() {
    CommandRun run = failingWith(new OutOfMemoryError());
    assertThat(run.err()).contains("[out-of-memory]");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aFaultKeepsItsCode() {
    CommandRun run = failingWith(new StackOverflowError());
    assertThat(run.err()).contains("[internal-error]");
    assertThat(run.status()).isEqualTo(1);
  }

  private static void replay(Transcript transcript, Path folder) throws IOException {
    String input = String.join("\n", transcript.lines('<')).replace("\\r", "\r");
    CommandRun run =
        CommandRun.of(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            transcript.arguments().stream()
                .map(word -> word.startsWith("./") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new));
    String context =
        "%s: shop%s%n%s".formatted(transcript.place(), transcript.command(), run.err());

    assertThat(run.status()).as("%s", context).isEqualTo(transcript.status());
    List<String> problems =
        PROBLEM.matcher(run.err()).results().map(p -> p.group(1) + " " + p.group(2)).toList();
    assertThat(problems).as("%s", context).containsAll(transcript.lines('!'));
    for (String expected : transcript.lines('>')) {
      assertThat(oneLine(run.out())).as("%s", context).contains(expected);
    }
    for (String expected : transcript.lines('@')) {
      String[] fileAndText = expected.split(" ", 2);
      String written = Files.readString(folder.resolve(fileAndText[0]));
      assertThat(oneLine(written)).as("%s", context).contains(fileAndText[1]);
    }
  }

  /** Layout is not promised. */
  private static String oneLine(String text) {
    return text.replaceAll("\\s+", " ");
  }

  private Path copyOf(Path inputs) throws IOException {
    Path folder = Files.createTempDirectory(temporary, "run");
    try (Stream<Path> files = Files.list(inputs)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    return folder;
  }

  private static CommandRun failingWith(Error failure) {
    InputStream in =
        new InputStream() {
          @Override
          public int read() {
            throw failure;
          }
        };
    return CommandRun.of(in, "check", "-");
  }
}
