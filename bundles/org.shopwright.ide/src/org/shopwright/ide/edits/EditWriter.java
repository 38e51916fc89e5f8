package org.shopwright.ide.edits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.shopwright.ide.data.Edit;
import org.shopwright.language.formatting.ShopFormatter;
import org.shopwright.language.model.Spans;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.TokenKind;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Characters;
import org.shopwright.language.text.Span;

/** Collects edits of one text, in its own line ends and without harm to its comments. */
final class EditWriter {
  private final Tokens tokens;
  private final String text;
  private final String lineEnd;
  private final List<Edit> edits = new ArrayList<>();

  EditWriter(Syntax syntax) {
    tokens = syntax.tokens();
    text = tokens.text();
    lineEnd = ShopFormatter.lineEnd(text);
  }

  /** The edits so far, in order; those at one place keep the order in which they were made. */
  List<Edit> edits() {
    return edits.stream().sorted(Comparator.comparingInt(Edit::offset)).toList();
  }

  /** Writes {@code \n} as the text's own line end. */
  void insert(int offset, String inserted) {
    edits.add(Edit.insert(offset, inserted.replace("\n", lineEnd)));
  }

  void replace(Span span, String replacement) {
    if (!span.in(text).equals(replacement)) {
      edits.add(Edit.replace(span, replacement));
    }
  }

  /** Adds a declaration on a line of its own after another, and after that one's comment. */
  void addAfter(EObject declaration, String added) {
    int last = lastToken(Spans.of(declaration));
    while (!tokens.startsLine(last + 1) && isComment(last + 1)) {
      last++;
    }
    insert(tokens.end(last), "\n" + added + (tokens.startsLine(last + 1) ? "" : "\n"));
  }

  /** Adds a declaration before all others, but below the comments that open the text. */
  void addFirst(String added) {
    int first = tokens.next(-1);
    if (first == tokens.size()) {
      addLast(added);
    } else {
      insert(tokens.start(first), added + "\n\n");
    }
  }

  void addLast(String added) {
    int end = tokens.size() == 0 ? text.length() : tokens.end(tokens.size() - 1);
    insert(end, "\n\n" + added + (end == text.length() ? "\n" : ""));
  }

  /** Adds lines at the end of a block. A block of one line is first broken into lines. */
  void addEntries(EObject block, List<Span> entries, List<String> added) {
    int close = lastToken(Spans.of(block));
    String indent = ShopFormatter.INDENT;
    for (Span entry : entries) {
      int first = tokens.indexAt(entry.offset());
      if (tokens.startsLine(first)) {
        indent = text.substring(lineStart(entry.offset()), entry.offset());
      } else if (!tokens.startsLine(close)) {
        replace(gapBefore(first), lineEnd + ShopFormatter.INDENT);
      }
    }
    String lines = "\n" + indent + String.join("\n" + indent, added);
    insert(tokens.end(close - 1), lines);
    if (!tokens.startsLine(close)) {
      replace(gapBefore(close), lineEnd);
    }
  }

  /** Removes the code in a span, and its line if nothing else is left there. Comments stay. */
  void remove(Span span) {
    int last = lastToken(span);
    int from = tokens.indexAt(span.offset());
    while (from <= last) {
      int to = from;
      while (to < last && !isComment(to + 1)) {
        to++;
      }
      removeTokens(from, to);
      from = tokens.next(to);
    }
  }

  boolean holdsComment(Span span) {
    for (int token = tokens.indexAt(span.offset()); token <= lastToken(span); token++) {
      if (isComment(token)) {
        return true;
      }
    }
    return false;
  }

  /** Removes a declaration with the empty lines before it. */
  void removeDeclaration(Span span) {
    int first = tokens.indexAt(span.offset());
    if (first > 0 && tokens.startsLine(lastToken(span) + 1)) {
      replace(tokens.between(tokens.end(first - 1), span.end()), "");
    } else {
      remove(span);
    }
  }

  /** With the white space on one side, so that what is left closes up. */
  private void removeTokens(int from, int to) {
    boolean opens = tokens.startsLine(from) || tokens.is(from - 1, "{");
    if (opens && !tokens.startsLine(to + 1)) {
      replace(tokens.between(tokens.start(from), tokens.start(to + 1)), "");
    } else if (from == 0) {
      replace(tokens.between(tokens.start(from), tokens.end(to)), "");
    } else {
      int start =
          tokens.startsLine(from) ? endOfLineBefore(tokens.start(from)) : tokens.end(from - 1);
      replace(tokens.between(start, tokens.end(to)), "");
    }
  }

  private int endOfLineBefore(int offset) {
    int start = lineStart(offset);
    return text.startsWith("\r\n", start - 2) ? start - 2 : start - 1;
  }

  private int lineStart(int offset) {
    int start = offset;
    while (start > 0 && !Characters.isLineEnd(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private Span gapBefore(int token) {
    return tokens.between(tokens.end(token - 1), tokens.start(token));
  }

  private int lastToken(Span span) {
    return tokens.indexAt(span.end()) - 1;
  }

  private boolean isComment(int token) {
    return tokens.kind(token) == TokenKind.COMMENT;
  }
}
