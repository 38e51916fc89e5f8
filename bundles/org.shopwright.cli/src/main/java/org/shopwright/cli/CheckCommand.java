package org.shopwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.shopwright.report.Finding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code shop check}. */
@Command(
    description = "Validate files without scheduling them.",
    customSynopsis = "shop check FILE... [OPTION...]",
    parameterListHeading = "%n",
    sortOptions = false)
final class CheckCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = ".shop, CSV, XLSX or benchmark files, or - for standard input.")
  List<Path> files = new ArrayList<>();

  @Mixin NowFlag now = new NowFlag();

  @Option(names = "--strict", description = "Exit with 1 on warnings too.")
  boolean strict;

  @Mixin ImportFlags importFlags = new ImportFlags();

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InvalidOption {
    int status = ExitStatus.DONE;
    for (Path file : files) {
      InputFiles input = new InputFiles(file, importFlags.options(), console);
      List<Finding> findings = input.locate(now.analyze(input.sources()).findings());
      console.report(findings);
      status = Math.max(status, ExitStatus.of(findings, strict));
    }
    return status;
  }
}
