package org.shopwright.importers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shopwright.importers.draft.ChoiceCollector;
import org.shopwright.importers.draft.OriginMap;
import org.shopwright.importers.draft.SheetId;
import org.shopwright.importers.options.Choices;
import org.shopwright.language.source.Source;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/** A file of any kind as {@code .shop} text, with a map from that text back to the file's rows. */
public final class ImportedFile {
  private static final Comparator<Finding> BY_PLACE =
      Comparator.<Finding, String>comparing(finding -> finding.source().name())
          .thenComparingInt(Finding::line)
          .thenComparingInt(Finding::column);

  private final SourceId id;
  private final Optional<String> text;
  private final Optional<OriginMap> origins;
  private final List<Finding> notes;
  private final Choices choices;

  ImportedFile(
      SourceId id,
      Optional<String> text,
      Optional<OriginMap> origins,
      List<Finding> notes,
      Choices choices) {
    this.id = id;
    this.text = text;
    this.origins = origins;
    this.notes = notes;
    this.choices = choices;
  }

  /** A file that could not be read at all. */
  public static ImportedFile unreadable(Finding error) {
    return new ImportedFile(
        error.source(),
        Optional.empty(),
        Optional.empty(),
        List.of(error),
        new ChoiceCollector().collected());
  }

  /** The text, unless the file has errors that keep it from being written. */
  public Optional<String> text() {
    return text;
  }

  /** What the files that were read together offer to choose from, also after an error. */
  public Choices choices() {
    return choices;
  }

  /** The file as a source of a shop. Without a text, that holds the first error. */
  public Source source() {
    return text.map(known -> new Source(id, known))
        .orElseGet(
            () ->
                Source.unreadable(
                    notes.stream().filter(Finding::isError).findFirst().orElseThrow()));
  }

  /**
   * Merges the import's own findings with those about {@link #text}, each moved to its place in the
   * file.
   */
  public List<Finding> locate(List<Finding> aboutText) {
    List<Finding> all = new ArrayList<>(notes);
    if (text.isPresent()) {
      aboutText.forEach(
          finding -> all.add(origins.map(map -> map.locate(finding)).orElse(finding)));
    }
    all.sort(BY_PLACE);
    return all;
  }

  /** The cell behind an offset in {@link #text}; empty if the file is a shop's own text. */
  public Optional<RowOrigin> origin(int offset) {
    return origins
        .map(map -> map.placeOf(offset))
        .map(
            place -> {
              SheetId known = place.sheet();
              SheetId sheet = known == null ? SheetId.of(0, id) : known;
              return new RowOrigin(
                  new SourceId(sheet.source()), sheet.name(), place.line(), place.column());
            });
  }
}
