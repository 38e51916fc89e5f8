package org.shopwright.language.source;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/**
 * One file of a shop: {@code .shop} text, or a table.
 *
 * @param text empty for a table
 * @param error why the file could not be read; its text is then empty
 */
public record Source(SourceId id, String text, @Nullable Finding error, Optional<TableData> table) {
  /** Stands for the command's standard input. */
  public static final SourceId STANDARD_INPUT = new SourceId("<stdin>");

  public Source(SourceId id, String text) {
    this(id, text, null, Optional.empty());
  }

  public static Source unreadable(Finding error) {
    return new Source(error.source(), "", error, Optional.empty());
  }

  public static Source ofTable(SourceId id, TableData table) {
    return new Source(id, "", null, Optional.of(table));
  }

  /** Whether {@code use} reads a file of this name as a shop. It takes any other for a table. */
  public static boolean isShopName(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".shop");
  }

  /** Whether it is a file, which another shop could use. */
  public boolean isFile() {
    return !id.equals(SourceId.UNNAMED) && !id.equals(STANDARD_INPUT);
  }

  /** A text counts as its UTF-8. */
  long size() {
    return table.isPresent() ? table.get().size() : text.getBytes(StandardCharsets.UTF_8).length;
  }
}
