package org.shopwright.ide.tests;

import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.services.TextDocumentService;

/** A client's copy of an open file. It counts lines and columns by itself. */
final class RemoteFile {
  private final TextDocumentService service;
  private final String uri;
  private String text;
  private int version = 1;

  RemoteFile(TextDocumentService service, String uri, String text) {
    this.service = service;
    this.uri = uri;
    this.text = text;
    service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "shop", 1, text)));
  }

  TextDocumentIdentifier id() {
    return new TextDocumentIdentifier(uri);
  }

  String text() {
    return text;
  }

  int version() {
    return version;
  }

  Position at(String found) {
    return range(found).getStart();
  }

  /** Where some text first stands. */
  Range range(String found) {
    int offset = text.indexOf(found);
    return new Range(position(offset), position(offset + found.length()));
  }

  String in(Range range) {
    return text.substring(offset(range.getStart()), offset(range.getEnd()));
  }

  void replace(String found, String replacement) {
    apply(List.of(new TextEdit(range(found), replacement)));
  }

  /** Makes the edits from the last to the first, and sends them as one change. */
  void apply(List<? extends TextEdit> edits) {
    List<TextDocumentContentChangeEvent> changes =
        edits.stream()
            .sorted(Comparator.comparing(edit -> -offset(edit.getRange().getStart())))
            .map(edit -> new TextDocumentContentChangeEvent(edit.getRange(), edit.getNewText()))
            .toList();
    for (TextDocumentContentChangeEvent change : changes) {
      text =
          text.substring(0, offset(change.getRange().getStart()))
              + change.getText()
              + text.substring(offset(change.getRange().getEnd()));
    }
    service.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(uri, ++version), changes));
  }

  private Position position(int offset) {
    String before = text.substring(0, offset);
    int line = (int) before.chars().filter(c -> c == '\n').count();
    return new Position(line, offset - before.lastIndexOf('\n') - 1);
  }

  private int offset(Position position) {
    int start = 0;
    for (int line = 0; line < position.getLine(); line++) {
      start = text.indexOf('\n', start) + 1;
    }
    return start + position.getCharacter();
  }
}
