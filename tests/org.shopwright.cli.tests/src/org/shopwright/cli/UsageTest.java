package org.shopwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @Test
  void helpListsEveryCommand() {
    Run help = Run.of("--help");
    assertThat(help.status()).isZero();
    assertThat(help.out())
        .containsSubsequence(
            "  schedule ",
            "  check ",
            "  import ",
            "  format ",
            "  lsp ",
            "  ide ",
            "  completion ");
    assertThat(Run.of()).isEqualTo(new Run(2, "", help.out()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"schedule", "check", "import", "format", "lsp", "ide", "completion"})
  void everyCommandHasHelp(String command) {
    Run help = Run.of(command, "--help");
    assertThat(help.status()).isZero();
    assertThat(help.out()).startsWith("Usage: shop " + command);
  }

  @Test
  void version() {
    assertThat(Run.of("--version").out()).startsWith("Shopwright ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          shedule x                      | Unknown command 'shedule'; did you mean 'schedule'?
          schedule                       | Missing required parameter: 'FILE'
          schedule x y                   | One argument too many: 'y'
          schedule x --sovler search     | did you mean '--solver'?
          schedule x --solver fast       | expected one of search, sequence-list, exact, not 'fast'
          schedule x --format pdf        | expected one of text, json, csv, svg, html
          schedule x --time -1           | expected a number of seconds
          schedule x --time NaN          | expected a number of seconds
          schedule x --threads 0         | expected a whole number from 1
          schedule x --seed 1.5          | expected a whole number
          import x --start 2027-02-30    | expected a date that exists
          import x --column colour=Farbe | expected one of job, machine
          import x --column job          | WHAT=HEADER
          import x --encoding klingon    | expected an encoding
          """)
  void wrongUsageIsTwoLinesAndStatusTwo(String args, String message) {
    Run run = Run.of((Object[]) args.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("shop: error: ").contains(message).hasLineCount(2);
  }

  @Test
  void completionOffersValuesAsTheyAreTyped() {
    assertThat(Run.of("completion").out())
        .contains("complete -F _complete_shop", "\"sequence-list\"", "--instance");
  }

  @Test
  void runningOutOfMemoryIsOneLine() {
    assertThat(failingWith(new OutOfMemoryError()))
        .contains("JAVA_OPTS=-Xmx", "[out-of-memory]")
        .hasLineCount(1);
  }

  @Test
  void anInternalFaultIsOneLine() {
    assertThat(failingWith(new StackOverflowError("a\nb")))
        .contains("[internal-error]")
        .hasLineCount(1);
  }

  private static String failingWith(Error failure) {
    InputStream in =
        new InputStream() {
          @Override
          public int read() {
            throw failure;
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(in, OutputStream.nullOutputStream(), err, false, 80, () -> () -> false);
    assertThat(RootCommand.run(console, "check", "-")).isEqualTo(1);
    return err.toString(StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe,0", "No space left on device,1"})
  void aLostResultFailsUnlessTheReaderLeft(String reason, int status) {
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(reason);
          }
        };
    Console console =
        new Console(
            InputStream.nullInputStream(),
            out,
            OutputStream.nullOutputStream(),
            false,
            80,
            () -> () -> false);
    assertThat(RootCommand.run(console, "completion")).isEqualTo(status);
  }
}
