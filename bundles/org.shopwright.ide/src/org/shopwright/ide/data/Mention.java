package org.shopwright.ide.data;

import java.util.Optional;
import org.shopwright.language.Analysis;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.text.Span;
import org.shopwright.language.text.TablePlace;
import org.shopwright.report.SourceId;

/**
 * A place in any file of a shop.
 *
 * @param span in a table, which has rows and no text, it is empty and at the beginning
 * @param line from 1; in a table, the row
 * @param context the line's text; in a table, the row's place in words
 */
public record Mention(Span span, int line, int column, String context, boolean declaration) {
  private static final int MOST_AROUND = 200;

  /** Where a span of one of the analysis's texts was written. */
  public static Mention of(Analysis analysis, Span span, boolean declaration) {
    Optional<TablePlace> cell = analysis.files().cellOf(span);
    if (cell.isPresent()) {
      return new Mention(
          new Span(cell.get().file(), 0, 0), cell.get().row(), 1, cell.get().words(), declaration);
    }
    Syntax syntax = analysis.syntax(span.source());
    String text = syntax.tokens().text();
    int line = syntax.lines().line(span.offset());
    int start = Math.max(syntax.lines().start(line), span.offset() - MOST_AROUND);
    String around = text.substring(start, Math.min(text.length(), span.offset() + MOST_AROUND));
    return new Mention(
        span,
        line,
        syntax.lines().column(span.offset()),
        around.lines().findFirst().orElse("").strip(),
        declaration);
  }

  /** A file as a whole. */
  public static Mention of(SourceId file) {
    return new Mention(new Span(file, 0, 0), 1, 1, "", true);
  }

  public SourceId file() {
    return span.source();
  }
}
