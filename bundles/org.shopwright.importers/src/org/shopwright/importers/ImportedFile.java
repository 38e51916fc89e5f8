package org.shopwright.importers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.draft.OriginMap;
import org.shopwright.report.Finding;

/** A file of any kind as {@code .shop} text, with the way back from that text to the file. */
public final class ImportedFile {
  private static final Comparator<Finding> BY_PLACE =
      Comparator.comparingInt(Finding::line).thenComparingInt(Finding::column);

  private final @Nullable FileKind kind;
  private final @Nullable String text;
  private final @Nullable OriginMap origins;
  private final List<Finding> notes;

  ImportedFile(
      @Nullable FileKind kind,
      @Nullable String text,
      @Nullable OriginMap origins,
      List<Finding> notes) {
    this.kind = kind;
    this.text = text;
    this.origins = origins;
    this.notes = notes;
  }

  /** A file that could not be read at all. */
  public static ImportedFile unreadable(Finding error) {
    return new ImportedFile(null, null, null, List.of(error));
  }

  /** The text, unless the file has errors that keep it from being written. */
  public Optional<String> text() {
    String known = text;
    return known == null ? Optional.empty() : Optional.of(known);
  }

  /**
   * Joins what reading found with findings about {@link #text}, all at their places in the file.
   */
  public List<Finding> locate(List<Finding> aboutText) {
    OriginMap map = origins;
    List<Finding> all = new ArrayList<>(notes);
    aboutText.forEach(finding -> all.add(map == null ? finding : map.locate(finding)));
    all.sort(BY_PLACE);
    return all;
  }

  boolean is(FileKind wanted) {
    return kind == wanted;
  }
}
