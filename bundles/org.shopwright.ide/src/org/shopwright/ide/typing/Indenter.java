package org.shopwright.ide.typing;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.NewLine;
import org.shopwright.language.formatting.ShopFormatter;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Characters;

/** The indentation of new lines and closing braces. */
public final class Indenter {
  /** How many characters it looks at on either side of the caret, at most. */
  private static final int REACH = 20_000;

  private final CharSequence text;
  private final int caret;
  private final int first;
  private final int last;

  public Indenter(CharSequence text, int caret) {
    this.text = text;
    this.caret = caret;
    first = Math.max(0, caret - REACH);
    last = Math.min(text.length(), caret + REACH);
  }

  /** Keeps the line's indentation; after an opening brace it indents, and closes an open block. */
  public NewLine newLine(String lineEnd) {
    int start = lineStart(caret);
    int rest = skipBlanks(caret);
    String indent = between(start, Math.min(caret, skipBlanks(start)));
    if (isBlank(start, caret)) {
      // At the front of a line, that line moves down as it is.
      return insert(caret, lineEnd + indent, "");
    }
    boolean closesNext = rest < last && text.charAt(rest) == '}';
    if (!opensBlock(start, caret)) {
      boolean outside = closesNext || closesBlock(start, caret);
      boolean openedAbove = outside && !braces(start, caret).contains("{");
      return insert(rest, lineEnd + (openedAbove ? indentOfOpener(start, indent) : indent), "");
    }
    String inner = lineEnd + indent + ShopFormatter.INDENT;
    if (closesNext) {
      return insert(rest, inner, lineEnd + indent);
    }
    boolean close = rest == lineEnd(caret) && !isClosed(indent);
    return insert(rest, inner, close ? lineEnd + indent + "}" : "");
  }

  /** The edit that types a closing brace on a blank line, under the line that opened the block. */
  public Optional<Edit> closeBrace() {
    int start = lineStart(caret);
    return isBlank(start, caret)
        ? Optional.of(new Edit(start, caret - start, indentOfOpener(start, "") + "}"))
        : Optional.empty();
  }

  /** The edit that indents the caret's line, for editors that have already taken the key. */
  public Optional<Edit> indentLine() {
    int start = lineStart(caret);
    int code = skipBlanks(start);
    boolean closes = code < last && text.charAt(code) == '}';
    if (!closes && caret > code) {
      return Optional.empty();
    }
    String wanted = closes ? indentOfOpener(start, "") : indentAfterLinesBefore(start);
    return wanted.equals(between(start, code))
        ? Optional.empty()
        : Optional.of(new Edit(start, code - start, wanted));
  }

  private NewLine insert(int end, String beforeCaret, String afterCaret) {
    Edit edit = new Edit(caret, end - caret, beforeCaret + afterCaret);
    return new NewLine(edit, caret + beforeCaret.length());
  }

  private String indentAfterLinesBefore(int lineStart) {
    for (int end = lineStart - 1; end > first; end = lineStart(end) - 1) {
      int start = lineStart(end);
      if (closesBlock(start, end)) {
        return braces(start, end).startsWith("{") ? indentOf(start) : indentOfOpener(start, "");
      }
      if (!isBlank(start, end)) {
        return indentOf(start) + (opensBlock(start, end) ? ShopFormatter.INDENT : "");
      }
    }
    return "";
  }

  /** That of the line which opens the innermost block that is open before a line. */
  private String indentOfOpener(int lineStart, String otherwise) {
    int closed = 0;
    for (int end = lineStart - 1; end > first; end = lineStart(end) - 1) {
      String braces = braces(lineStart(end), end);
      for (int at = braces.length() - 1; at >= 0; at--) {
        closed += braces.charAt(at) == '}' ? 1 : -1;
        if (closed < 0) {
          return indentOf(lineStart(end));
        }
      }
    }
    return otherwise;
  }

  private boolean opensBlock(int from, int to) {
    return braces(from, to).endsWith("{");
  }

  private boolean closesBlock(int from, int to) {
    return braces(from, to).endsWith("}");
  }

  /** The braces in a stretch of text, but for those in names and comments. */
  private String braces(int from, int to) {
    Tokens tokens = Tokens.scan(between(from, to));
    return IntStream.range(0, tokens.size())
        .filter(token -> tokens.is(token, "{") || tokens.is(token, "}"))
        .mapToObj(tokens::text)
        .collect(Collectors.joining());
  }

  /** The block is closed if a closing brace comes next, or if indented lines already fill it. */
  private boolean isClosed(String indent) {
    int next = caret;
    while (next < last && Characters.isSpace(text.charAt(next))) {
      next++;
    }
    boolean filled = next < last && indentOf(lineStart(next)).length() > indent.length();
    // A brace further out ends the scenario around it.
    int closing = text.subSequence(caret, last).toString().indexOf('}') + caret;
    return filled
        || braces(caret, last).startsWith("}")
            && indentOf(lineStart(closing)).length() >= indent.length();
  }

  private String indentOf(int lineStart) {
    return between(lineStart, skipBlanks(lineStart));
  }

  private boolean isBlank(int from, int to) {
    return between(from, to).isBlank();
  }

  private int lineStart(int offset) {
    int start = offset;
    while (start > first && !Characters.isLineEnd(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private int lineEnd(int offset) {
    int end = offset;
    while (end < last && !Characters.isLineEnd(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private int skipBlanks(int offset) {
    int end = offset;
    while (end < last && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return end;
  }

  private String between(int from, int to) {
    return text.subSequence(from, to).toString();
  }
}
