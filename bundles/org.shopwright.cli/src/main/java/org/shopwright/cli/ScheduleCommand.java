package org.shopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.report.ShopReport;
import org.shopwright.report.format.ReportFormat;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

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

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "search (the default), or sequence-list for the paper's algorithm alone.")
  @Nullable Solver solver;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description =
          "Search this long. Without it, the search does a fixed amount of work and always gives the same schedule.")
  @Nullable Duration time;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the search's random numbers.")
  @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = ThreadCount.class,
      description = "Use at most N threads (default: all cores).")
  @Nullable Integer threads;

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

  @ArgGroup(validate = false, heading = ImportFlags.HEADING)
  ImportFlags importFlags = new ImportFlags();

  ScheduleCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws FileFault {
    OutputFile target = new OutputFile(output, true, console);
    target.check(file);
    ReportFormat chosen = chosenFormat();
    InputFiles input = new InputFiles(file, importFlags.options(), console);
    ShopReport solved = solve(input.analyze());
    String title = solved.title().isEmpty() ? fileName(file) : solved.title();
    ShopReport report =
        new ShopReport(
            title, solved.timeFormat(), solved.result(), input.locate(solved.findings()));
    console.report(report.findings());
    // A program that reads JSON always gets its answer; no other report is worth losing the last
    // one for.
    if (chosen == ReportFormat.JSON || report.schedule().isPresent()) {
      int columns = output == null ? console.columns() : ReportFormat.DEFAULT_COLUMNS;
      target.write(chosen.render(report, columns).getBytes(UTF_8));
    }
    return ExitStatus.of(report.findings(), strict);
  }

  private ShopReport solve(Analysis analysis) {
    try (ProgressLine progress = new ProgressLine(console, analysis.timeFormat())) {
      return ShopPipeline.schedule(analysis, overridden(analysis.settings()), progress);
    }
  }

  private Settings overridden(Settings header) {
    Solver chosenSolver = solver;
    Duration limit = time;
    Long chosenSeed = seed;
    Integer count = threads;
    Settings settings = chosenSolver == null ? header : header.withSolver(chosenSolver);
    settings = limit == null ? settings : settings.withTimeLimit(limit);
    settings = chosenSeed == null ? settings : settings.withSeed(chosenSeed);
    return count == null ? settings : settings.withThreads(count);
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

  /** Reads {@code --threads}. */
  static final class ThreadCount implements ITypeConverter<Integer> {
    private static final int MOST = 1024;

    @Override
    public Integer convert(String text) {
      int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
      if (count < 1 || count > MOST) {
        throw new TypeConversionException(
            "expected a whole number from 1 to " + MOST + ", not '" + text + "'");
      }
      return count;
    }
  }
}
