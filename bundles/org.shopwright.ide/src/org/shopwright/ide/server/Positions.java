package org.shopwright.ide.server;

import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.shopwright.ide.data.Edit;
import org.shopwright.language.text.Lines;
import org.shopwright.language.text.Span;

/** Converts between offsets and the protocol's lines and UTF-16 columns, which count from 0. */
final class Positions {
  private final String text;
  private final Lines lines;
  private final int lastLine;

  Positions(String text) {
    this.text = text;
    lines = new Lines(text);
    lastLine = lines.line(text.length()) - 1;
  }

  /** As the protocol asks, a position past the end of a line or of the text means that end. */
  int offset(Position position) {
    int line = Math.max(0, position.getLine());
    if (line > lastLine) {
      return text.length();
    }
    int length = lineEnd(line) - lineStart(line);
    return lineStart(line) + Math.min(Math.max(0, position.getCharacter()), length);
  }

  Span span(Range range) {
    int start = offset(range.getStart());
    return Span.between(start, Math.max(start, offset(range.getEnd())));
  }

  Position position(int offset) {
    return new Position(lines.line(offset) - 1, lines.column(offset) - 1);
  }

  Range range(Span span) {
    return new Range(position(span.offset()), position(span.end()));
  }

  TextEdit edit(Edit edit) {
    return new TextEdit(range(new Span(edit.offset(), edit.length())), edit.text());
  }

  List<TextEdit> edits(List<Edit> edits) {
    return edits.stream().map(this::edit).toList();
  }

  int lineStart(int line) {
    return lines.start(line + 1);
  }

  /** Returns where a line ends, before its line break. */
  int lineEnd(int line) {
    if (line == lastLine) {
      return text.length();
    }
    int next = lineStart(line + 1);
    return text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
  }
}
