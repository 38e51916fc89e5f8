package org.shopwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.shopwright.language.formatting.ShopFormatter;
import org.shopwright.language.source.Source;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.text.Lines;
import org.shopwright.language.text.ShopText;
import org.shopwright.language.text.UnreadableException;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code shop format}. */
@Command(
    description = {
      "Format .shop files in place.",
      "A file keeps its encoding and line ends; one with a syntax error is left alone."
    },
    customSynopsis = "shop format FILE... [--check]",
    parameterListHeading = "%n",
    sortOptions = false)
final class FormatCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = ".shop files, or - to format standard input to standard output.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--check",
      description = "Change nothing; exit with 1 if a file is not formatted.")
  boolean check;

  FormatCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    int status = ExitStatus.DONE;
    for (Path file : files) {
      List<Finding> errors;
      try {
        errors = format(file);
      } catch (FileFault fault) {
        errors = List.of(fault.finding());
      } catch (UnreadableException e) {
        errors = List.of(e.finding(InputFiles.idOf(file)));
      }
      console.report(errors);
      status = Math.max(status, ExitStatus.of(errors, false));
    }
    return status;
  }

  private List<Finding> format(Path file) throws FileFault, UnreadableException {
    ShopText saved = ShopText.decode(InputFiles.bytes(file, console));
    Source source = new Source(InputFiles.idOf(file), saved.text());
    List<Finding> errors =
        Syntax.of(source.id(), source.text(), null).findings().stream()
            .filter(Finding::isError)
            .toList();
    if (!errors.isEmpty()) {
      return errors;
    }
    String formatted = ShopFormatter.format(saved.text());
    int firstChange = Arrays.mismatch(saved.text().toCharArray(), formatted.toCharArray());
    if (check) {
      return firstChange < 0 ? List.of() : List.of(notFormatted(source, firstChange));
    }
    if (firstChange >= 0 || Console.isStandardStream(file)) {
      new OutputFile(file, true, console).write(saved.encode(formatted));
    }
    return List.of();
  }

  private static Finding notFormatted(Source source, int offset) {
    Lines lines = new Lines(source.text());
    return new Finding(
        Severity.ERROR,
        "not-formatted",
        "the file is not formatted from here on; run shop format",
        source.id(),
        offset,
        0,
        lines.line(offset),
        lines.column(offset));
  }
}
