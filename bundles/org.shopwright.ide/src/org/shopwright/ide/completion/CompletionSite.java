package org.shopwright.ide.completion;

import org.shopwright.language.syntax.TokenKind;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Characters;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/**
 * The word that is being typed.
 *
 * @param token the word's token, or else the first one after the caret
 * @param replaced what a proposal replaces
 * @param prefix what has been typed of it, without a quote
 */
record CompletionSite(SiteKind kind, int token, Span replaced, String prefix) {

  enum SiteKind {
    /** A keyword or a name. */
    WORD,
    /** A name after an opening quote. */
    QUOTED,
    /** The unit of a number that touches the caret. */
    UNIT,
    /** A comment, a date or the like. */
    NOTHING
  }

  static CompletionSite at(Tokens tokens, int caret) {
    int next = tokens.indexAt(caret);
    boolean inside = next < tokens.size() && tokens.start(next) < caret;
    int touched = inside || next == 0 || tokens.end(next - 1) < caret ? next : next - 1;
    int open = openQuoteBefore(tokens, caret, inside ? next : next - 1);
    if (open >= 0) {
      return quoted(tokens, open, caret, caret);
    }
    CompletionSite empty =
        new CompletionSite(SiteKind.WORD, next, tokens.between(caret, caret), "");
    if (!inside && touched == next) {
      return empty;
    }
    CompletionSite nothing =
        new CompletionSite(SiteKind.NOTHING, next, tokens.between(caret, caret), "");
    int start = tokens.start(touched);
    int end = tokens.end(touched);
    return switch (tokens.kind(touched)) {
      case WORD, ODD_NAME ->
          new CompletionSite(
              SiteKind.WORD,
              touched,
              tokens.between(start, end),
              Names.normalize(tokens.text().substring(start, caret)));
      case QUOTED ->
          inside ? quoted(tokens, touched, caret, endOfQuoted(tokens, touched, caret)) : nothing;
      case NUMBER, DURATION -> inside ? nothing : unit(tokens, touched);
      case PUNCTUATION -> empty;
      case COMMENT -> !inside && isClosedBlock(tokens.text(touched)) ? empty : nothing;
      case DATE, CLOCK, JUNK -> nothing;
    };
  }

  /**
   * Finds an unclosed quote earlier on the line. The scanner ends such a name at its first space.
   */
  private static int openQuoteBefore(Tokens tokens, int caret, int last) {
    for (int token = last; token >= 0 && token < tokens.size(); token--) {
      TokenKind kind = tokens.kind(token);
      if (kind == TokenKind.COMMENT || kind == TokenKind.PUNCTUATION) {
        return -1;
      }
      int start = tokens.start(token);
      if (kind == TokenKind.ODD_NAME && Characters.isDoubleQuote(tokens.text().charAt(start))) {
        boolean sameLine =
            tokens.text().substring(start, caret).chars().noneMatch(Characters::isLineEnd);
        return sameLine ? token : -1;
      }
      if (tokens.startsLine(token)) {
        return -1;
      }
    }
    return -1;
  }

  /** A quote that was just typed may have paired up with the opening one of a later name. */
  private static int endOfQuoted(Tokens tokens, int token, int caret) {
    boolean pairedWrongly = token + 1 < tokens.size() && startsNameAt(tokens, tokens.end(token));
    return pairedWrongly ? caret : tokens.end(token);
  }

  private static boolean startsNameAt(Tokens tokens, int offset) {
    return Characters.continuesName(tokens.text().codePointAt(offset));
  }

  private static CompletionSite quoted(Tokens tokens, int token, int caret, int end) {
    int start = tokens.start(token);
    String prefix = Names.normalize(tokens.text().substring(start + 1, caret));
    return new CompletionSite(SiteKind.QUOTED, token, tokens.between(start, end), prefix);
  }

  private static CompletionSite unit(Tokens tokens, int token) {
    int end = tokens.end(token);
    int start = end;
    while (!Characters.isDigit(tokens.text().charAt(start - 1))) {
      start--;
    }
    return new CompletionSite(
        SiteKind.UNIT, token, tokens.between(start, end), tokens.text().substring(start, end));
  }

  private static boolean isClosedBlock(String comment) {
    return comment.startsWith("/*") && comment.indexOf("*/", 2) >= 0;
  }
}
