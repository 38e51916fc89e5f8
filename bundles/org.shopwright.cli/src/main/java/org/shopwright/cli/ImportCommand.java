package org.shopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.ImportResult;
import org.shopwright.importers.ShopImporter;
import org.shopwright.importers.TableFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code shop import}. */
@Command(
    description = "Turn a spreadsheet or a benchmark file into a .shop file.",
    customSynopsis = "shop import FILE... [OPTION...]",
    parameterListHeading = "%n",
    sortOptions = false)
final class ImportCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "A CSV, TSV, XLSX, XLS, ODS or benchmark file, or - for standard input. Several tables, such as orders and routings, are read together.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the shop to this file.")
  @Nullable Path output;

  @Option(names = "--force", description = "Replace the output file if it exists.")
  boolean force;

  @Option(names = "--strict", description = "Exit with 1 on warnings too.")
  boolean strict;

  @Mixin ImportFlags importFlags = new ImportFlags();

  ImportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws FileFault {
    OutputFile target = new OutputFile(output, force, console);
    List<TableFile> tables = new ArrayList<>();
    for (Path file : files) {
      target.check(file);
      tables.add(
          new TableFile(
              InputFiles.idOf(file), InputFiles.bytes(file, console), importFlags.options()));
    }
    ImportResult result = ShopImporter.convert(tables);
    console.report(result.findings());
    String text = result.text();
    if (text != null) {
      target.write(text.getBytes(UTF_8));
    }
    return ExitStatus.of(result.findings(), strict);
  }
}
