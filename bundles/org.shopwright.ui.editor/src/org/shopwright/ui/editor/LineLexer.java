package org.shopwright.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Token;

/**
 * Lexes a few lines of a document. A partitioner would do, but it rescans a file without comments
 * to its end at every keystroke.
 */
public final class LineLexer {
  private LineLexer() {}

  /** The tokens of whole lines, cut to those lines and with offsets from their start. */
  public static List<Token> tokens(IDocument document, IRegion lines) {
    int start = startOutsideComments(document, lines.getOffset());
    // Closes a block comment that goes on after these lines.
    String text = Documents.text(document, start, Documents.end(lines)) + "\n*/";
    int lead = lines.getOffset() - start;
    List<Token> tokens = new ArrayList<>();
    for (Token token : ShopServices.lexicalTokens(text)) {
      int from = Math.max(0, token.offset() - lead);
      int to = Math.min(lines.getLength(), token.offset() + token.length() - lead);
      if (from < to) {
        tokens.add(new Token(from, to - from, token.kind()));
      }
    }
    return tokens;
  }

  /** The line's start, or an earlier place to lex from if a block comment may be open there. */
  private static int startOutsideComments(IDocument document, int lineStart) {
    String before = Documents.text(document, 0, lineStart);
    int closed = 0;
    for (int open = before.indexOf("/*"); open >= 0; open = before.indexOf("/*", closed)) {
      int close = before.indexOf("*/", open + 2);
      if (close < 0) {
        return Math.max(closed, Documents.lines(document, open, open).getOffset());
      }
      closed = close + 2;
    }
    return lineStart;
  }
}
