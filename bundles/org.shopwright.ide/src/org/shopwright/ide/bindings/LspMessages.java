package org.shopwright.ide.bindings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.shopwright.ide.data.FileEdit;
import org.shopwright.ide.data.Mention;
import org.shopwright.report.Finding;

/** Converts findings and edits to those of LSP, and creates LSP error responses. */
public final class LspMessages {
  private LspMessages() {}

  static Range range(Finding finding, ShopDocument document) {
    return document.range(finding.offset(), finding.offset() + finding.length());
  }

  static Location location(Mention mention) {
    Position start = new Position(mention.line() - 1, mention.column() - 1);
    Position end = new Position(start.getLine(), start.getCharacter() + mention.span().length());
    return new Location(mention.file().name(), new Range(start, end));
  }

  /** A finding in a table covers its whole row. */
  public static Diagnostic onRow(Finding finding) {
    return diagnostic(
        finding, new Range(new Position(finding.line() - 1, 0), new Position(finding.line(), 0)));
  }

  public static Diagnostic diagnostic(Finding finding, ShopDocument document) {
    return diagnostic(finding, range(finding, document));
  }

  private static Diagnostic diagnostic(Finding finding, Range range) {
    DiagnosticSeverity severity =
        switch (finding.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
        };
    return new Diagnostic(range, finding.message(), severity, "shop", finding.code());
  }

  public static WorkspaceEdit edit(List<FileEdit> files) {
    Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
    for (FileEdit file : files) {
      changes.put(file.file().name(), new ShopDocument(file.text()).edits(file.edits()));
    }
    return new WorkspaceEdit(changes);
  }

  public static ResponseErrorException refusal(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}
