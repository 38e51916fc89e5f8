package org.shopwright.ide.server;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.shopwright.ide.data.Token;
import org.shopwright.ide.data.TokenKind;

/** Colours as semantic tokens, in the protocol's standard types, which every theme knows. */
final class TokenEncoding {
  private static final List<String> TYPES =
      Arrays.stream(TokenKind.values()).map(TokenEncoding::type).distinct().toList();

  private TokenEncoding() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(TYPES, List.of());
  }

  /** A token of several lines becomes one a line, since few clients take it whole. */
  static SemanticTokens encode(List<Token> tokens, Positions positions) {
    List<Integer> data = new ArrayList<>(5 * tokens.size());
    int lastLine = 0;
    int lastColumn = 0;
    for (Token token : tokens) {
      int end = token.offset() + token.length();
      int endLine = positions.position(end).getLine();
      for (int line = positions.position(token.offset()).getLine(); line <= endLine; line++) {
        int from = Math.max(token.offset(), positions.lineStart(line));
        int length = Math.min(end, positions.lineEnd(line)) - from;
        if (length > 0) {
          int column = from - positions.lineStart(line);
          int shift = line == lastLine ? column - lastColumn : column;
          data.addAll(
              List.of(line - lastLine, shift, length, TYPES.indexOf(type(token.kind())), 0));
          lastLine = line;
          lastColumn = column;
        }
      }
    }
    return new SemanticTokens(data);
  }

  private static String type(TokenKind kind) {
    return switch (kind) {
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case NUMBER, DATE -> SemanticTokenTypes.Number;
      case COMMENT -> SemanticTokenTypes.Comment;
      case STRING -> SemanticTokenTypes.String;
      case MACHINE -> SemanticTokenTypes.Class;
      case GROUP -> SemanticTokenTypes.Interface;
      case CALENDAR -> SemanticTokenTypes.Type;
      case ROUTING -> SemanticTokenTypes.Function;
      case JOB -> SemanticTokenTypes.Variable;
      case STEP -> SemanticTokenTypes.Property;
      case FAMILY -> SemanticTokenTypes.EnumMember;
    };
  }
}
