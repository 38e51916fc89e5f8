package org.shopwright.language.source;

import org.jspecify.annotations.Nullable;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/**
 * One file of a shop, as {@code .shop} text.
 *
 * @param error why the file could not be read; its text is then empty
 */
public record Source(SourceId id, String text, @Nullable Finding error) {
  public Source(SourceId id, String text) {
    this(id, text, null);
  }

  public static Source unreadable(Finding error) {
    return new Source(error.source(), "", error);
  }
}
