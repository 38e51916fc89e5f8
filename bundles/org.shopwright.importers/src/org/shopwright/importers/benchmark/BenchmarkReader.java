package org.shopwright.importers.benchmark;

import java.time.LocalDateTime;
import java.util.List;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ChoiceCollector;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ImportLimits;
import org.shopwright.importers.draft.ShopDraft;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.options.ImportOptions.Unit;
import org.shopwright.report.Phrasing;
import org.shopwright.report.TimeFormat;

/** Reads a benchmark file: one instance, or a collection from OR-Library or Taillard. */
public final class BenchmarkReader {
  private static final int LINES_TO_RECOGNISE = 200;
  private static final int MOST_NAMES_LISTED = 200;

  private BenchmarkReader() {}

  /** Whether the text starts like a benchmark file. */
  public static boolean recognises(String text) {
    return InstanceSection.startsBenchmark(BenchmarkLine.read(text, LINES_TO_RECOGNISE));
  }

  /** Reads a text that {@link #recognises} accepts. */
  public static ShopDraft read(
      String text, ImportOptions options, ImportFindings notes, ChoiceCollector choices) {
    int mostLines = 2 * ImportLimits.OPERATIONS;
    List<BenchmarkLine> lines = BenchmarkLine.read(text, mostLines + 1);
    ImportLimits.require(lines.size(), mostLines, "lines", CellPosition.TOP);
    InstanceSection section = choose(InstanceSection.split(lines), options, choices);
    Unit unit = options.unit();
    long scale = unit == null ? 1 : unit.seconds();
    if (options.layout() == null
        && !section.hasMatrices()
        && ProjectParser.recognises(section.lines())) {
      return new ProjectParser(section.lines()).draft(times(options), scale);
    }
    InstanceParser parser = new InstanceParser(section.lines());
    Instance instance = section.hasMatrices() ? parser.matrices() : parser.parse(options.layout());
    if (instance.looksCutOff()) {
      notes.warning(
          ImportCode.BAD_BENCHMARK,
          section.lines().get(section.lines().size() - 1).place(),
          "every job but this last one visits every machine; is the file cut off?");
    }
    return instance.draft(times(options), scale, notes);
  }

  private static InstanceSection choose(
      List<InstanceSection> sections, ImportOptions options, ChoiceCollector choices) {
    List<String> names = sections.stream().map(InstanceSection::name).toList();
    if (names.size() > 1) {
      choices.instances(names);
    }
    String wanted = options.instance();
    int index = wanted != null ? ChoiceCollector.find(names, wanted) : names.size() == 1 ? 0 : -1;
    if (index >= 0) {
      return sections.get(index);
    }
    String holds = "the file holds " + Phrasing.count(names.size(), "instance");
    throw new ImportException(
        ImportCode.CHOOSE_INSTANCE,
        CellPosition.TOP,
        (wanted == null ? holds : "there is no instance \"" + wanted + "\": " + holds)
            + "; choose with --instance, by name or by number from 1 to "
            + names.size()
            + ": "
            + Phrasing.list(names, MOST_NAMES_LISTED));
  }

  private static TimeFormat times(ImportOptions options) {
    LocalDateTime start = options.start();
    if (start == null) {
      return options.unit() == null ? TimeFormat.PLAIN : TimeFormat.UNITS;
    }
    if (options.unit() == null) {
      throw new ImportException(
          ImportCode.AMBIGUOUS,
          CellPosition.TOP,
          "a shop with a start date needs times with a unit; give --unit s, min or h");
    }
    return TimeFormat.dated(start);
  }
}
