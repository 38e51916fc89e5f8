package org.shopwright.ide.bindings;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.Edit;
import org.shopwright.language.text.Lines;
import org.shopwright.language.text.Span;

/**
 * A text with an index of its lines. Xtext's own document reads from the start for each position,
 * knows no lone CR, and fails on a position past an end.
 */
public final class ShopDocument extends Document {
  private final String text;
  private final Lines lines;
  private final int lastLine;

  public ShopDocument(String text) {
    super(null, text, false);
    this.text = text;
    lines = new Lines(text);
    lastLine = lines.line(text.length()) - 1;
  }

  /** Follows a client's changes, each of which counts its positions after the one before it. */
  @Override
  public ShopDocument applyTextDocumentChanges(
      Iterable<? extends TextDocumentContentChangeEvent> changes) {
    ShopDocument changed = this;
    for (TextDocumentContentChangeEvent change : changes) {
      changed = changed.after(change);
    }
    return changed;
  }

  private ShopDocument after(TextDocumentContentChangeEvent change) {
    return new ShopDocument(super.applyTextDocumentChanges(List.of(change)).getContents());
  }

  @Override
  public ITextRegion getTextRegion(Range range) {
    int start = getOffSet(range.getStart());
    return new TextRegion(start, Math.max(0, getOffSet(range.getEnd()) - start));
  }

  /** As the protocol asks, a position past the end of a line or of the text means that end. */
  @Override
  public int getOffSet(Position position) {
    int line = Math.max(0, position.getLine());
    if (line > lastLine) {
      return text.length();
    }
    int length = lineEnd(line) - lineStart(line);
    return lineStart(line) + Math.min(Math.max(0, position.getCharacter()), length);
  }

  @Override
  public Position getPosition(int offset) {
    return new Position(lines.line(offset) - 1, lines.column(offset) - 1);
  }

  /** Tells whether an offset lies in a region or at one of its ends. */
  static boolean touches(ITextRegion region, int offset) {
    return region.getOffset() <= offset && offset <= region.getOffset() + region.getLength();
  }

  Range range(Span span) {
    return range(span.offset(), span.end());
  }

  Range range(int start, int end) {
    return new Range(getPosition(start), getPosition(end));
  }

  TextEdit edit(Edit edit) {
    return new TextEdit(range(edit.offset(), edit.end()), edit.text());
  }

  /** Edits that touch become one, since clients differ in the order in which they make those. */
  List<TextEdit> edits(List<Edit> edits) {
    List<Edit> joined = new ArrayList<>();
    for (Edit edit : edits) {
      int last = joined.size() - 1;
      if (last >= 0 && joined.get(last).end() == edit.offset()) {
        Edit before = joined.get(last);
        joined.set(
            last,
            new Edit(
                before.offset(), before.length() + edit.length(), before.text() + edit.text()));
      } else {
        joined.add(edit);
      }
    }
    return joined.stream().map(this::edit).toList();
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

  /** The superclass compares the text, and the line index depends on nothing else. */
  @Override
  public boolean equals(@Nullable Object other) {
    return super.equals(other);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
