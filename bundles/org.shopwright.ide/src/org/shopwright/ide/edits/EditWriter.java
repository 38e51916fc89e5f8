package org.shopwright.ide.edits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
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

  /**
   * The edits so far, in order; those at one place keep the order in which they were made. Where
   * two take the same white space, the first has it.
   */
  List<Edit> edits() {
    return inOrder(edits, 0);
  }

  private static List<Edit> inOrder(List<Edit> unsorted, int origin) {
    List<Edit> sorted = new ArrayList<>();
    int done = origin;
    for (Edit edit : unsorted.stream().sorted(Comparator.comparingInt(Edit::offset)).toList()) {
      int start = Math.max(done, edit.offset());
      done = Math.max(start, edit.end());
      sorted.add(new Edit(start - origin, done - start, edit.text()));
    }
    return sorted;
  }

  /** Formats a declaration with the edits made in it so far, if it was formatted before. */
  void keepFormatted(EObject declaration) {
    Span span = Spans.of(declaration);
    Predicate<Edit> inside = edit -> span.offset() <= edit.offset() && edit.end() <= span.end();
    List<Edit> own = edits.stream().filter(inside).toList();
    String before = span.in(text);
    if (own.isEmpty() || !formatted(before).equals(before)) {
      return;
    }
    String after = formatted(Edit.apply(before, inOrder(own, span.offset())));
    edits.removeIf(inside);
    // The edit begins after a space, so that it splits no character and no line end.
    int differs = Arrays.mismatch(before.toCharArray(), after.toCharArray());
    if (differs >= 0) {
      int from = before.lastIndexOf(' ', differs - 1) + 1;
      replace(tokens.between(span.offset() + from, span.end()), after.substring(from));
    }
  }

  private String formatted(String declaration) {
    return ShopFormatter.format(declaration).strip().replaceAll("\r\n?|\n", lineEnd);
  }

  /** Replaces the code in a span. Its comments stay, before the new code. */
  void rewrite(Span span, String code) {
    StringBuilder kept = new StringBuilder();
    for (int token = tokens.indexAt(span.offset()); token <= lastToken(span); token++) {
      if (isComment(token)) {
        kept.append(text, tokens.start(token), tokens.start(token + 1));
      }
    }
    replace(span, kept + code);
  }

  /** Adds lines below an entry of a block, as deeply indented as it is. */
  void addBelow(EObject entry, List<String> added) {
    int offset = Spans.of(entry).offset();
    String indent =
        tokens.startsLine(tokens.indexAt(offset))
            ? text.substring(lineStart(offset), offset)
            : ShopFormatter.INDENT;
    addAfter(entry, indent + String.join("\n" + indent, added));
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
