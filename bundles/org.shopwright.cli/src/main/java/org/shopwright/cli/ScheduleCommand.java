package org.shopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.ShopReport;
import org.shopwright.report.format.ReportFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code shop schedule}. */
@Command(
    description = {
      "Schedule a shop and print the result.",
      "Options override the file's header. Ctrl-C prints the best schedule so far."
    },
    customSynopsis = "shop schedule FILE [OPTION...]",
    parameterListHeading = "%n",
    sortOptions = false)
final class ScheduleCommand implements Callable<Integer> {
  /**
   * Extensions that {@code -o} refuses: the report would not open, or would replace a shop or its
   * orders.
   */
  private static final Set<String> NO_REPORTS =
      Set.of("shop", "xlsx", "xls", "ods", "pdf", "docx", "png", "jpg", "jpeg");

  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      description = "A .shop, CSV, XLSX or benchmark file, or - for standard input.")
  Path file = Path.of("");

  @Mixin SolverFlags solverFlags = new SolverFlags();

  @Mixin NowFlag now = new NowFlag();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, json, csv, svg or html (default: by the output's extension, else text).")
  @Nullable ReportFormat format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the result to this file.")
  @Nullable Path output;

  @Option(names = "--strict", description = "Exit with 1 on warnings too, such as a late job.")
  boolean strict;

  @Mixin ImportFlags importFlags = new ImportFlags();

  ScheduleCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws FileFault, InvalidOption {
    OutputFile target = new OutputFile(output, true, console);
    target.check(file);
    ReportFormat chosen = chosenFormat();
    InputFiles input = new InputFiles(file, importFlags.options(), console);
    SourceSet sources = input.sources();
    Path written = output;
    if (written != null) {
      OutputFile.checkIsNotUsed(written, sources);
    }
    Analysis analysis = now.analyze(sources);
    ShopReport solved;
    try (ProgressLine progress =
        new ProgressLine(
            console, analysis.timeFormat(), "this is the best that was found so far")) {
      solved =
          ShopPipeline.schedule(analysis, solverFlags.overriding(analysis.settings()), progress)
              .orTitled(fileName(file));
    }
    ShopReport report =
        new ShopReport(
            solved.title(),
            solved.timeFormat(),
            solved.result(),
            input.locate(solved.findings()),
            solved.context());
    console.report(report.findings());
    if (analysis.declarations().isPlantOnly()) {
      console.tell(
          fileName(file)
              + " only declares a plant; schedule a file that uses it and has the orders");
    }
    // A program that reads JSON always gets its answer; no other report is worth losing the last
    // one for.
    if (chosen == ReportFormat.JSON || report.schedule().isPresent()) {
      int columns = output == null ? console.columns() : ReportFormat.DEFAULT_COLUMNS;
      target.write(chosen.render(report, columns).getBytes(UTF_8));
    }
    return ExitStatus.of(report.findings(), strict);
  }

  private ReportFormat chosenFormat() throws FileFault {
    ReportFormat given = format;
    Path path = output;
    if (given != null) {
      return given;
    }
    String name = path == null ? "" : fileName(path);
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (name.contains(".") && NO_REPORTS.contains(extension)) {
      throw FileFault.unwritable(
          String.valueOf(path),
          "a report is no ."
              + extension
              + " file; end its name in .txt, .json, .csv, .svg or .html");
    }
    return ReportFormat.named(extension.equals("htm") ? "html" : extension)
        .orElse(ReportFormat.TEXT);
  }

  private static String fileName(Path path) {
    Path name = path.getFileName();
    return name == null || Console.isStandardStream(path) ? "" : name.toString();
  }
}
