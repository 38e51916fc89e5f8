package org.shopwright.ide.bindings;

import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.shopwright.report.Finding;

/** Converts findings to LSP diagnostics, and creates LSP error responses. */
public final class LspMessages {
  private LspMessages() {}

  static Range range(Finding finding, ShopDocument document) {
    return document.range(finding.offset(), finding.offset() + finding.length());
  }

  public static Diagnostic diagnostic(Finding finding, ShopDocument document) {
    DiagnosticSeverity severity =
        switch (finding.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
        };
    return new Diagnostic(
        range(finding, document), finding.message(), severity, "shop", finding.code());
  }

  public static ResponseErrorException refusal(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}
