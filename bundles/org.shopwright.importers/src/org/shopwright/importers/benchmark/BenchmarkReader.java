package org.shopwright.importers.benchmark;

import java.time.LocalDateTime;
import java.util.List;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportLimits;
import org.shopwright.importers.draft.Notes;
import org.shopwright.importers.draft.Offers;
import org.shopwright.importers.draft.Place;
import org.shopwright.importers.draft.Refusal;
import org.shopwright.importers.draft.ShopDraft;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.options.ImportOptions.Unit;
import org.shopwright.report.Names;
import org.shopwright.report.TimeFormat;

/** Reads a benchmark file: one instance, or a collection from OR-Library or Taillard. */
public final class BenchmarkReader {
  private static final int LINES_TO_RECOGNISE = 200;
  private static final int MOST_NAMES_LISTED = 200;

  private BenchmarkReader() {}

  /** Whether the text starts like a benchmark file. */
  public static boolean recognises(String text) {
    return Section.startsBenchmark(Line.read(text, LINES_TO_RECOGNISE));
  }

  /** Reads a text that {@link #recognises} accepts. */
  public static ShopDraft read(String text, ImportOptions options, Notes notes, Offers offers) {
    int mostLines = 2 * ImportLimits.OPERATIONS;
    List<Line> lines = Line.read(text, mostLines + 1);
    ImportLimits.require(lines.size(), mostLines, "lines", Place.TOP);
    Section section = choose(Section.split(lines), options, offers);
    InstanceParser parser = new InstanceParser(section.lines());
    Instance instance = section.hasMatrices() ? parser.matrices() : parser.parse(options.layout());
    if (instance.looksCutOff()) {
      notes.warning(
          ImportCode.BAD_BENCHMARK,
          section.lines().get(section.lines().size() - 1).place(),
          "every job but this last one visits every machine; is the file cut off?");
    }
    Unit unit = options.unit();
    return instance.draft(times(options), unit == null ? 1 : unit.seconds(), notes);
  }

  private static Section choose(List<Section> sections, ImportOptions options, Offers offers) {
    List<String> names = sections.stream().map(Section::name).toList();
    if (names.size() > 1) {
      offers.instances(names);
    }
    String wanted = options.instance();
    int index = wanted != null ? Offers.find(names, wanted) : names.size() == 1 ? 0 : -1;
    if (index >= 0) {
      return sections.get(index);
    }
    String holds = "the file holds " + Names.count(names.size(), "instance");
    throw new Refusal(
        ImportCode.CHOOSE_INSTANCE,
        Place.TOP,
        (wanted == null ? holds : "there is no instance \"" + wanted + "\": " + holds)
            + "; choose with --instance, by name or by number from 1 to "
            + names.size()
            + ": "
            + Names.list(names, MOST_NAMES_LISTED));
  }

  private static TimeFormat times(ImportOptions options) {
    LocalDateTime start = options.start();
    if (start == null) {
      return options.unit() == null ? TimeFormat.PLAIN : TimeFormat.UNITS;
    }
    if (options.unit() == null) {
      throw new Refusal(
          ImportCode.AMBIGUOUS,
          Place.TOP,
          "a shop with a start date needs times with a unit; give --unit s, min or h");
    }
    return TimeFormat.dated(start);
  }
}
