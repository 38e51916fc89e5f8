package org.shopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.shopwright.report.Finding;
import org.shopwright.report.Phrasing;

/** The command's standard streams and terminal. All text is UTF-8, whatever the locale. */
public final class Console {
  private static final String STANDARD_STREAM = "-";

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean isTerminal;
  private final int columns;
  private final Interrupt interrupt;

  /**
   * Creates a console on these streams.
   *
   * @param isTerminal whether a person watches {@code err}, so that it may show progress
   * @param columns the terminal's width
   */
  public Console(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean isTerminal,
      int columns,
      Interrupt interrupt) {
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.isTerminal = isTerminal;
    this.columns = columns;
    this.interrupt = interrupt;
  }

  /** Whether a file argument stands for standard input or output. */
  static boolean isStandardStream(Path file) {
    return STANDARD_STREAM.equals(file.toString());
  }

  InputStream in() {
    return in;
  }

  OutputStream out() {
    return out;
  }

  PrintStream err() {
    return err;
  }

  boolean isTerminal() {
    return isTerminal;
  }

  /** Whether results go to the terminal too, and not into a pipe or a file. */
  boolean printsToTerminal() {
    return isTerminal && System.console() != null;
  }

  int columns() {
    return columns;
  }

  Interrupt interrupt() {
    return interrupt;
  }

  /** Writes a result. A pipe that its reader has closed, as {@code head} does, is no error. */
  void print(byte[] result) throws FileFault {
    try {
      out.write(result);
      out.flush();
    } catch (IOException e) {
      if (!String.valueOf(e.getMessage()).matches("(?i).*\\bpipe\\b.*")) {
        throw FileFault.unwritable("<stdout>", e);
      }
    }
  }

  /** Prints a message that concerns no file to standard error. */
  void tell(String message) {
    err.print("shop: " + Phrasing.printable(message) + "\n");
  }

  void report(List<Finding> findings) {
    StringBuilder lines = new StringBuilder();
    findings.forEach(finding -> lines.append(finding.toLine()).append('\n'));
    err.print(lines);
  }

  void report(FileFault fault) {
    report(List.of(fault.finding()));
  }
}
