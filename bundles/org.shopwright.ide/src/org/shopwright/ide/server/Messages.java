package org.shopwright.ide.server;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.shopwright.ide.data.Fold;
import org.shopwright.ide.data.Hint;
import org.shopwright.ide.data.Hover;
import org.shopwright.ide.data.Occurrence;
import org.shopwright.language.text.Span;
import org.shopwright.report.Finding;

/** The services' simple answers in the protocol's form. */
final class Messages {
  private static final Pattern MARKDOWN = Pattern.compile("[\\\\`*_\\[\\]<>&#~|]");

  private Messages() {}

  static Range range(Finding finding, Positions positions) {
    return positions.range(new Span(finding.offset(), finding.length()));
  }

  static Diagnostic diagnostic(Finding finding, Positions positions) {
    DiagnosticSeverity severity =
        switch (finding.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
        };
    return new Diagnostic(
        range(finding, positions), finding.message(), severity, "shop", finding.code());
  }

  static org.eclipse.lsp4j.Hover hover(Hover hover, Positions positions, boolean markdown) {
    MarkupContent content;
    if (markdown) {
      // Two spaces before a line break keep the lines apart.
      String body =
          hover.lines().stream().map(Messages::escape).collect(Collectors.joining("  \n"));
      content =
          new MarkupContent(MarkupKind.MARKDOWN, "**" + escape(hover.title()) + "**\n\n" + body);
    } else {
      String body = String.join("\n", hover.lines());
      content = new MarkupContent(MarkupKind.PLAINTEXT, hover.title() + "\n" + body);
    }
    return new org.eclipse.lsp4j.Hover(content, positions.range(hover.span()));
  }

  static InlayHint hint(Hint hint, Positions positions) {
    InlayHint inlay = new InlayHint(positions.position(hint.offset()), Either.forLeft(hint.text()));
    inlay.setPaddingLeft(true);
    return inlay;
  }

  static DocumentHighlight highlight(Occurrence occurrence, Positions positions) {
    return new DocumentHighlight(
        positions.range(occurrence.span()),
        occurrence.declaration() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read);
  }

  static FoldingRange fold(Fold fold, Positions positions) {
    Range range = positions.range(fold.span());
    FoldingRange folding = new FoldingRange(range.getStart().getLine(), range.getEnd().getLine());
    if (fold.comment()) {
      folding.setKind(FoldingRangeKind.Comment);
    }
    return folding;
  }

  private static String escape(String text) {
    return MARKDOWN.matcher(text).replaceAll("\\\\$0");
  }
}
