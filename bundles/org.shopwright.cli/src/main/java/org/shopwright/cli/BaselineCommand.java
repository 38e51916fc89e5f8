package org.shopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.shopwright.engine.Settings;
import org.shopwright.ide.DailyEdits;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.problems.Code;
import org.shopwright.language.source.BaselineFault;
import org.shopwright.language.source.BaselineSource;
import org.shopwright.language.source.DiskSources;
import org.shopwright.language.source.SourceSet;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.report.Finding;
import org.shopwright.report.Phrasing;
import org.shopwright.report.ShopReport;
import org.shopwright.report.Summary;
import org.shopwright.report.format.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code shop baseline}. */
@Command(
    description = {
      "Schedule a shop, and keep the result as the plan to stay close to.",
      "It is written beside the file, and named in the header if it is not yet."
    },
    customSynopsis = "shop baseline FILE [OPTION...]",
    parameterListHeading = "%n",
    sortOptions = false)
final class BaselineCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "A .shop file.")
  Path file = Path.of("");

  @Mixin SolverFlags solverFlags = new SolverFlags();

  @Mixin NowFlag now = new NowFlag();

  @Option(names = "--force", description = "Replace a file that is no baseline of this shop.")
  boolean force;

  BaselineCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws FileFault, InvalidOption {
    EditedFile shop = new EditedFile(file, console);
    SourceSet sources = shop.sources();
    Analysis written = now.analyze(sources);
    // The baseline that is being replaced must not stand in the way.
    Analysis analysis =
        written.baselineFault().isEmpty()
            ? written
            : now.analyze(sources.withBaseline(Optional.empty()));
    BaselineSource old =
        BaselineSource.read(
            new DiskSources(), analysis.mainSource(), DailyEdits.baselinePath(analysis));
    if (analysis.hasErrors() || old.id().isEmpty()) {
      console.report(
          old.id().isEmpty() ? written.findings() : withoutBaselineFaults(analysis.findings()));
      return ExitStatus.ERRORS;
    }
    Path target = Path.of(old.id().get().name());
    OutputFile.checkIsNotUsed(target, sources);
    checkTarget(target, DailyEdits.objectionToReplacing(analysis, old));
    List<Edit> clause = clauseFor(analysis);
    shop.check(clause);

    ShopReport report;
    try (ProgressLine progress =
        new ProgressLine(console, analysis.timeFormat(), "nothing is written")) {
      Settings settings = solverFlags.overriding(analysis.settings());
      progress.expect(settings.solver());
      report =
          ShopPipeline.schedule(analysis, settings, progress)
              .orTitled(String.valueOf(file.getFileName()));
      if (progress.isCancelled()) {
        return ExitStatus.ERRORS;
      }
    }
    console.report(withoutBaselineFaults(report.findings()));
    if (!report.isValid()) {
      return ExitStatus.ERRORS;
    }
    boolean replaces = Files.exists(target);
    write(target, analysis.asBaseline(report).getBytes(UTF_8), shop, clause);
    if (replaces) {
      written
          .baselineFault()
          .ifPresent(
              fault ->
                  console.tell(
                      "the old baseline " + fault.reason() + "; this one was scheduled afresh"));
    }
    console.print(
        (Phrasing.printable(target + ": " + Summary.line(report)) + "\n").getBytes(UTF_8));
    return ExitStatus.DONE;
  }

  private List<Edit> clauseFor(Analysis analysis) throws FileFault {
    try {
      return DailyEdits.addBaseline(analysis);
    } catch (EditRefusedException e) {
      throw FileFault.refused(file.toString(), Code.NO_JOBS.id(), String.valueOf(e.getMessage()));
    }
  }

  private void checkTarget(Path target, Optional<String> objection) throws FileFault {
    new OutputFile(target, true, console).check(file);
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw FileFault.unwritable(target.toString(), "it is no ordinary file");
    }
    if (Files.exists(target) && objection.isPresent() && !force) {
      throw FileFault.unwritable(
          target.toString(), objection.get() + "; give --force to replace it");
    }
  }

  /** The clause goes first, and is taken back if the baseline fails: an old one is never lost. */
  private static void write(Path target, byte[] baseline, EditedFile shop, List<Edit> clause)
      throws FileFault {
    if (baseline.length > ShopLimits.MAX_FILE_BYTES) {
      throw FileFault.unwritable(target.toString(), "it would be larger than the limit of 32 MiB");
    }
    shop.write(clause);
    try {
      AtomicFile.write(target, baseline);
    } catch (IOException e) {
      if (!clause.isEmpty()) {
        shop.restore();
      }
      throw FileFault.unwritable(target.toString(), e);
    }
  }

  private static List<Finding> withoutBaselineFaults(List<Finding> findings) {
    return findings.stream().filter(finding -> !BaselineFault.isAboutBaseline(finding)).toList();
  }
}
