package org.shopwright.importers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.OriginMap;
import org.shopwright.language.source.Source;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/** A file of any kind as {@code .shop} text, with a map from that text back to the file's rows. */
public final class ImportedFile {
  private static final Comparator<Finding> BY_PLACE =
      Comparator.comparingInt(Finding::line).thenComparingInt(Finding::column);

  private final SourceId id;
  private final @Nullable FileKind kind;
  private final @Nullable String text;
  private final @Nullable OriginMap origins;
  private final List<Finding> notes;

  ImportedFile(
      SourceId id,
      @Nullable FileKind kind,
      @Nullable String text,
      @Nullable OriginMap origins,
      List<Finding> notes) {
    this.id = id;
    this.kind = kind;
    this.text = text;
    this.origins = origins;
    this.notes = notes;
  }

  /** A file that could not be read at all. */
  public static ImportedFile unreadable(Finding error) {
    return new ImportedFile(error.source(), null, null, null, List.of(error));
  }

  /** The text, unless the file has errors that keep it from being written. */
  public Optional<String> text() {
    String known = text;
    return known == null ? Optional.empty() : Optional.of(known);
  }

  /** The file as a source of a shop. Without a text, that holds the first error. */
  public Source source() {
    String known = text;
    return known != null
        ? new Source(id, known)
        : Source.unreadable(notes.stream().filter(Finding::isError).findFirst().orElseThrow());
  }

  /**
   * Merges the import's own findings with those about {@link #text}, each moved to its place in the
   * file.
   */
  public List<Finding> locate(List<Finding> aboutText) {
    OriginMap map = origins;
    List<Finding> all = new ArrayList<>(notes);
    if (text != null) {
      aboutText.forEach(finding -> all.add(map == null ? finding : map.locate(finding)));
    }
    all.sort(BY_PLACE);
    return all;
  }

  /** The cell behind an offset in {@link #text}; empty if the file is a shop's own text. */
  public Optional<RowOrigin> origin(int offset) {
    OriginMap map = origins;
    if (map == null) {
      return Optional.empty();
    }
    CellPosition place = map.placeOf(offset);
    return Optional.of(new RowOrigin(id, map.sheet(), place.line(), place.column()));
  }

  /** The same file, with its advice worded for a {@code use} line. */
  ImportedFile forUse() {
    return new ImportedFile(id, kind, text, origins, notes.stream().map(UseWording::of).toList());
  }

  boolean is(FileKind wanted) {
    return kind == wanted;
  }
}
