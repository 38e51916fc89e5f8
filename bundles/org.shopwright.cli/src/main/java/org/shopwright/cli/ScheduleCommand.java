package org.shopwright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.Settings;
import org.shopwright.language.Analysis;
import org.shopwright.language.ScenarioRunner;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.ScenarioReport;
import org.shopwright.report.ShopReport;
import org.shopwright.report.format.ReportFormat;
import org.shopwright.report.xlsx.WorkbookWriter;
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
      Set.of("shop", "xls", "ods", "pdf", "docx", "png", "jpg", "jpeg");

  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      description = "A .shop, CSV, XLSX or benchmark file, or - for standard input.")
  Path file = Path.of("");

  @Mixin SolverFlags solverFlags = new SolverFlags();

  @Mixin NowFlag now = new NowFlag();

  @Mixin ScenarioFlag scenario = new ScenarioFlag();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text, json, csv, svg, html or xlsx (default: by the output's extension, else text).")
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
    Optional<String> variant = scenario.in(analysis);
    ShopReport solved;
    try (ProgressLine progress =
        new ProgressLine(
            console, analysis.timeFormat(), "this is the best that was found so far")) {
      solved = solve(analysis, variant, chosen == ReportFormat.HTML, progress);
    }
    ShopReport report =
        new ShopReport(
            solved.title(),
            solved.timeFormat(),
            solved.result(),
            input.locate(solved.findings()),
            solved.context(),
            solved.scenarios());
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
      target.write(chosen.bytes(report, columns));
    }
    return ExitStatus.of(report.findings(), strict);
  }

  private ShopReport solve(
      Analysis analysis, Optional<String> variant, boolean compares, ProgressLine progress) {
    Settings settings = solverFlags.overriding(analysis.settings());
    progress.expect(settings.solver());
    ShopReport shop = ShopPipeline.schedule(analysis, settings, progress).orTitled(fileName(file));
    if (variant.isPresent()) {
      Analysis folded = analysis.scenario(variant.get()).orElseThrow();
      ShopReport report = new ScenarioRunner(analysis, shop, settings).schedule(folded, progress);
      return new ScenarioReport(variant.get(), report).titled(shop.title());
    }
    return compares ? new ScenarioRunner(analysis, shop, settings).compare(progress) : shop;
  }

  private ReportFormat chosenFormat() throws FileFault {
    ReportFormat given = format;
    Path path = output;
    if (given == null) {
      return formatOf(path);
    }
    if (!given.isText()
        && (path == null || Console.isStandardStream(path))
        && console.printsToTerminal()) {
      throw FileFault.unwritable(
          "<stdout>", "a terminal cannot show a workbook; give -o FILE.xlsx");
    }
    return given;
  }

  /** The format that an output's name asks for. */
  static ReportFormat formatOf(@Nullable Path path) throws FileFault {
    String name = path == null ? "" : fileName(path);
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (name.contains(".") && NO_REPORTS.contains(extension)) {
      throw FileFault.unwritable(
          String.valueOf(path),
          "a report is no ."
              + extension
              + " file; end its name in .txt, .json, .csv, .svg, .html or .xlsx");
    }
    if (path != null
        && extension.equals("xlsx")
        && Files.isRegularFile(path)
        && !WorkbookWriter.wrote(path)) {
      throw FileFault.unwritable(
          path.toString(),
          "it is no report of Shopwright, or was saved by another program since; give --format xlsx to replace it");
    }
    return ReportFormat.named(extension.equals("htm") ? "html" : extension)
        .orElse(ReportFormat.TEXT);
  }

  static String fileName(Path path) {
    Path name = path.getFileName();
    return name == null || Console.isStandardStream(path) ? "" : name.toString();
  }
}
