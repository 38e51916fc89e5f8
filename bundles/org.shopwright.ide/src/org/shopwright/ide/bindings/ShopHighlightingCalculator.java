package org.shopwright.ide.bindings;

import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.xtext.ide.editor.syntaxcoloring.IHighlightedPositionAcceptor;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Token;
import org.shopwright.ide.data.TokenCategory;

/** Colours, in the protocol's standard types, which every theme knows. */
final class ShopHighlightingCalculator implements ISemanticHighlightingCalculator {
  /** Splits a token of several lines at its line ends, since few clients support such tokens. */
  @Override
  public void provideHighlightingFor(
      XtextResource resource, IHighlightedPositionAcceptor acceptor, CancelIndicator cancelled) {
    DocumentResource file = DocumentResource.of(resource);
    ShopDocument document = file.document();
    for (Token token : ShopServices.tokens(file.awaitAnalysis(cancelled))) {
      int end = token.offset() + token.length();
      int endLine = document.getPosition(end).getLine();
      for (int line = document.getPosition(token.offset()).getLine(); line <= endLine; line++) {
        int from = Math.max(token.offset(), document.lineStart(line));
        acceptor.addPosition(
            from, Math.min(end, document.lineEnd(line)) - from, type(token.kind()));
      }
    }
  }

  private static String type(TokenCategory kind) {
    return switch (kind) {
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case NUMBER, DATE -> SemanticTokenTypes.Number;
      case COMMENT -> SemanticTokenTypes.Comment;
      case STRING -> SemanticTokenTypes.String;
      case MACHINE -> SemanticTokenTypes.Class;
      case RESOURCE -> SemanticTokenTypes.Struct;
      case GROUP -> SemanticTokenTypes.Interface;
      case CALENDAR -> SemanticTokenTypes.Type;
      case ROUTING -> SemanticTokenTypes.Function;
      case JOB -> SemanticTokenTypes.Variable;
      case STEP -> SemanticTokenTypes.Property;
      case FAMILY -> SemanticTokenTypes.EnumMember;
    };
  }
}
