package org.shopwright.cli;

import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions;
import picocli.CommandLine.Option;

/** The options of every command that takes spreadsheets and benchmark files. */
final class ImportFlags {
  static final String HEADING = "%nFor spreadsheets and benchmark files:%n";

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "The unit of bare numbers: s, min, h or d.")
  ImportOptions.@Nullable Unit unit;

  @Option(
      names = "--start",
      paramLabel = "DATE",
      description = "When the shop starts: 2027-03-15, or \"2027-03-15 06:00\".")
  @Nullable LocalDateTime start;

  @Option(
      names = "--instance",
      paramLabel = "NAME",
      description = "The instance of a collection, by name or number.")
  @Nullable String instance;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook, by name or number.")
  @Nullable String sheet;

  @Option(
      names = "--column",
      paramLabel = "WHAT=HEADER",
      description =
          "The column for job, machine, duration, unit, sequence, step, due, release, weight, quantity,"
              + " per-piece, setup, family, operator or tool: its header, its letter, or none.")
  Map<Column, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--dates",
      paramLabel = "HOW",
      description = "Read 03/04/2027 as dmy, mdy or ymd; read 46460 as a serial date or an offset.")
  ImportOptions.@Nullable Dates dates;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark: point or comma.")
  ImportOptions.@Nullable Decimal decimal;

  @Option(
      names = "--clock",
      paramLabel = "FIRST",
      description = "Whether 1:30 starts with hours or minutes.")
  ImportOptions.@Nullable Clock clock;

  @Option(
      names = "--pick",
      paramLabel = "WHAT=WHICH",
      description =
          "Where a job's rows differ: due or release = earliest or latest; weight = lowest or highest.")
  Map<Column, ImportOptions.Pick> picks = new LinkedHashMap<>();

  @Option(
      names = "--alternatives",
      paramLabel = "CHARS",
      description = "The characters between the machines in one cell, or none.")
  @Nullable String alternatives;

  @Option(
      names = "--layout",
      paramLabel = "LAYOUT",
      description = "A benchmark's layout: standard or flexible.")
  ImportOptions.@Nullable Layout layout;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding, if not Unicode or Windows-1252.")
  @Nullable Charset encoding;

  ImportOptions options() {
    return new ImportOptions(
        instance,
        layout,
        sheet,
        columns,
        unit,
        start,
        dates,
        decimal,
        clock,
        picks,
        alternatives,
        encoding);
  }
}
