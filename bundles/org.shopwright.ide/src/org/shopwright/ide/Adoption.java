package org.shopwright.ide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.ide.data.FileEdit;
import org.shopwright.ide.edits.HeaderWriter;
import org.shopwright.ide.edits.ScenarioWriter;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.shop.Header;
import org.shopwright.language.source.BaselineSource;
import org.shopwright.language.source.SourceProvider;
import org.shopwright.language.source.SourceSet;
import org.shopwright.language.text.FileNames;
import org.shopwright.report.Finding;
import org.shopwright.report.Phrasing;
import org.shopwright.report.ShopContext;
import org.shopwright.report.ShopReport;

/**
 * Folds a scenario into its shop, with the scenario's schedule as the baseline. That is a new file
 * which the edits name, so undoing them brings the old schedule back.
 *
 * @param files the edits of each {@code .shop} file, the shop's main source first
 * @param baseline is to be written before the edits are made
 * @param location where it goes
 */
public record Adoption(List<FileEdit> files, BaselineSource baseline, Path location) {
  private static final String ENDING = ".baseline.json";

  /** Keeps its own copy of the edits. */
  public Adoption {
    files = List.copyOf(files);
  }

  /**
   * Prepares it, and changes nothing. It analyses the edited shop, so it suits no UI thread.
   *
   * @param scenario the analysis of one of the shop's scenarios, whether or not a file has it
   * @param report its schedule
   * @param saved reads the files beside the shop
   */
  public static Adoption of(
      Analysis shop, Analysis scenario, ShopReport report, SourceProvider saved)
      throws EditRefusedException {
    if (!report.isValid()) {
      throw new EditRefusedException(
          "The scenario has no valid schedule." + firstError(report.findings()));
    }
    Analysis whole = shop.seenFrom(shop.sources().main().id());
    BaselineSource free = freeBaseline(whole, saved);
    Path location =
        free.id()
            .flatMap(saved::locationOf)
            .orElseThrow(
                () ->
                    new EditRefusedException(
                        "The schedule cannot be kept as the baseline, since the shop is not saved on a local disk."));
    List<FileEdit> files = new ScenarioWriter(whole, scenario).write(free.path());
    SourceSet edited = whole.sources().withBaseline(Optional.empty());
    for (FileEdit file : files) {
      edited = edited.withText(file.file(), Edit.apply(file.text(), file.edits()));
    }
    Analysis adopted = ShopPipeline.analyze(edited);
    if (adopted.problem().isEmpty()) {
      throw new EditRefusedException(
          "The shop would have an error then." + firstError(adopted.findings()));
    }
    // With the edited shop's revision, the baseline is replayed and not searched on from.
    ShopContext context = report.context().withRevision(adopted.context().revision());
    String text =
        scenario.asBaseline(
            new ShopReport(
                adopted.title(), report.timeFormat(), report.result(), List.of(), context));
    return new Adoption(
        files, new BaselineSource(free.path(), free.id(), text, Optional.empty()), location);
  }

  /** The edit that only adds a scenario's text, to the end of the shop's main file. */
  public static FileEdit append(Analysis shop, String scenarioText) {
    Analysis whole = shop.seenFrom(shop.sources().main().id());
    return new FileEdit(
        whole.mainSource(), whole.text(), ScenarioWriter.append(whole, scenarioText));
  }

  /** For a user who sees only the main source: which other files change, if any do. */
  public Optional<String> otherFiles() {
    List<String> names = files.stream().skip(1).map(file -> FileNames.of(file.file())).toList();
    return names.isEmpty() ? Optional.empty() : Optional.of(Phrasing.list(names, names.size()));
  }

  /** The usual name, or else the first with a number that no file has. */
  private static BaselineSource freeBaseline(Analysis shop, SourceProvider saved) {
    String usual = DailyEdits.baselinePath(shop);
    // A baseline that the header names but that is missing must still be missing after an undo.
    boolean isNamed = HeaderWriter.own(shop).map(Header::getBaseline).isPresent();
    String stem = usual.replaceFirst("(?i)(\\.\\d+)?(\\.baseline)?\\.json$", "");
    BaselineSource found = BaselineSource.read(saved, shop.mainSource(), usual);
    for (int number = 2;
        number == 2 && isNamed
            || found.id().flatMap(saved::locationOf).filter(Files::exists).isPresent();
        number++) {
      found = BaselineSource.read(saved, shop.mainSource(), stem + "." + number + ENDING);
    }
    return found;
  }

  private static String firstError(List<Finding> findings) {
    return findings.stream()
        .filter(Finding::isError)
        .findFirst()
        .map(it -> " " + it.message())
        .orElse("");
  }
}
