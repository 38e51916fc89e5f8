package org.shopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.Settings;
import org.shopwright.language.Analysis;
import org.shopwright.language.ScenarioRunner;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopReport;
import org.shopwright.report.format.ComparisonReport;
import org.shopwright.report.format.ReportFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code shop compare}. */
@Command(
    description = {
      "Show a shop and its scenarios side by side.",
      "Each scenario starts from the shop's schedule, so a difference is owed to its changes."
    },
    customSynopsis = "shop compare FILE [OPTION...]",
    parameterListHeading = "%n",
    sortOptions = false)
final class CompareCommand implements Callable<Integer> {
  /** Where no terminal sets a width: enough for the shop and four scenarios. */
  private static final int FILE_COLUMNS = 180;

  private final Console console;

  @Parameters(paramLabel = "FILE", description = "A .shop file, or - for standard input.")
  Path file = Path.of("");

  @Mixin SolverFlags solverFlags = new SolverFlags();

  @Mixin NowFlag now = new NowFlag();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, json or html (default: by the output's extension, else text).")
  @Nullable ComparisonFormat format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the result to this file.")
  @Nullable Path output;

  /** The report formats that have a comparison. */
  enum ComparisonFormat {
    TEXT,
    JSON,
    HTML
  }

  CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws FileFault, InvalidOption {
    OutputFile target = new OutputFile(output, true, console);
    target.check(file);
    ComparisonFormat chosen = chosenFormat();
    InputFiles input = new InputFiles(file, new ImportFlags().options(), console);
    SourceSet sources = input.sources();
    Path written = output;
    if (written != null) {
      OutputFile.checkIsNotUsed(written, sources);
    }
    Analysis analysis = now.analyze(sources);
    Settings settings = solverFlags.overriding(analysis.settings());
    ShopReport report;
    try (ProgressLine progress =
        new ProgressLine(
            console, analysis.timeFormat(), "the scenarios that were not finished are left out")) {
      progress.expect(settings.solver());
      ShopReport shop =
          ShopPipeline.schedule(analysis, settings, progress)
              .orTitled(ScheduleCommand.fileName(file));
      report = new ScenarioRunner(analysis, shop, settings).compare(progress);
    }
    List<Finding> errors = errors(input.locate(analysis.findingsToShow(report)));
    console.report(errors);
    console.report(input.locate(ofScenarios(analysis)));
    if (errors.isEmpty() && analysis.scenarioNames().isEmpty()) {
      console.tell(
          "there is no scenario to compare with. Add one, as in `scenario \"Name\" { without Saw }`");
    }
    if (chosen == ComparisonFormat.JSON || report.schedule().isPresent()) {
      target.write(render(report, chosen).getBytes(UTF_8));
    }
    boolean allValid =
        report.scenarios().stream().allMatch(scenario -> scenario.report().isValid());
    return errors.isEmpty() && allValid ? ExitStatus.DONE : ExitStatus.ERRORS;
  }

  /** A warning on a scenario may explain its figures. The shop's own are for `schedule`. */
  private static List<Finding> ofScenarios(Analysis analysis) {
    Set<Finding> own = new HashSet<>(analysis.findings());
    return analysis.findingsToShow(null).stream()
        .filter(it -> !it.isError() && !own.contains(it))
        .toList();
  }

  private static List<Finding> errors(List<Finding> findings) {
    return findings.stream().filter(Finding::isError).toList();
  }

  private String render(ShopReport report, ComparisonFormat chosen) {
    return switch (chosen) {
      case TEXT ->
          new ComparisonReport(report)
              .text(output == null && console.isTerminal() ? console.columns() : FILE_COLUMNS);
      case JSON -> new ComparisonReport(report).json();
      case HTML -> ReportFormat.HTML.render(report);
    };
  }

  private ComparisonFormat chosenFormat() throws FileFault {
    ComparisonFormat given = format;
    if (given != null) {
      return given;
    }
    return switch (ScheduleCommand.formatOf(output)) {
      case TEXT -> ComparisonFormat.TEXT;
      case JSON -> ComparisonFormat.JSON;
      case HTML -> ComparisonFormat.HTML;
      default ->
          throw FileFault.unwritable(
              String.valueOf(output),
              "a comparison has no such format; end its name in .txt, .json or .html");
    };
  }
}
