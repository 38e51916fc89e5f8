package org.shopwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.DiskSources;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceSet;
import org.shopwright.language.source.UseGraph;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;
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
    List<SourceId> shops =
        files.stream().map(InputFiles::idOf).filter(id -> Source.isShopName(id.name())).toList();
    UseGraph graph = new UseGraph(new DiskSources());
    Set<Finding> reported = new HashSet<>();
    for (Path file : files) {
      InputFiles input = new InputFiles(file, importFlags.options(), console);
      SourceSet sources = input.sources();
      // A part of another argument is checked there, and a shared file's problems are listed once.
      boolean isUsed =
          shops.size() > 1 && !graph.shopsUsing(InputFiles.idOf(file), shops).isEmpty();
      if (!isUsed || ShopPipeline.analyze(sources).standsAlone()) {
        List<Finding> findings = input.locate(now.analyze(sources).findingsToShow(null));
        console.report(findings.stream().filter(reported::add).toList());
        status = Math.max(status, ExitStatus.of(findings, strict));
      }
    }
    return status;
  }
}
