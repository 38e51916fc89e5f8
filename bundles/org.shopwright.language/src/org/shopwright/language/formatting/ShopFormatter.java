package org.shopwright.language.formatting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.xtext.util.ReplaceRegion;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.Tokens;

/**
 * Formats a shop. It keeps a byte-order mark and the text's kind of line end, and leaves a
 * declaration with a syntax error as it is.
 */
public final class ShopFormatter {
  /** One level of indentation. */
  public static final String INDENT = "    ";

  private ShopFormatter() {}

  /** Returns the formatted text. */
  public static String format(String text) {
    return apply(text, changes(text));
  }

  /** Returns the stretches of white space that formatting changes, in order. */
  public static List<ReplaceRegion> changes(String text) {
    Syntax syntax = Syntax.of(text);
    @Nullable Gap[] gaps = GapLayout.of(syntax);
    ColumnAligner.align(syntax, gaps);
    Tokens tokens = syntax.tokens();
    String lineEnd = lineEnd(text);
    List<ReplaceRegion> changes = new ArrayList<>();
    for (int token = 0; token < gaps.length; token++) {
      Gap gap = gaps[token];
      if (gap != null) {
        int from = token > 0 ? tokens.end(token - 1) : text.startsWith("\uFEFF") ? 1 : 0;
        int to = token < tokens.size() ? tokens.start(token) : text.length();
        String wanted = gap.text(lineEnd);
        if (to - from != wanted.length() || !text.startsWith(wanted, from)) {
          changes.add(new ReplaceRegion(from, to - from, wanted));
        }
      }
    }
    return changes.isEmpty() || keepsTokens(tokens, apply(text, changes)) ? changes : List.of();
  }

  /** Returns the line end that a text uses first, or LF. */
  public static String lineEnd(String text) {
    for (int at = 0; at < text.length() && text.charAt(at) != '\n'; at++) {
      if (text.charAt(at) == '\r') {
        return text.startsWith("\n", at + 1) ? "\r\n" : "\r";
      }
    }
    return "\n";
  }

  /** Guards against a change of meaning: stray quotes can pair up once two lines are joined. */
  private static boolean keepsTokens(Tokens before, String formatted) {
    Tokens after = Tokens.scan(formatted);
    return after.size() == before.size()
        && IntStream.range(0, after.size())
            .allMatch(i -> after.end(i) - after.start(i) == before.end(i) - before.start(i));
  }

  private static String apply(String text, List<ReplaceRegion> changes) {
    StringBuilder result = new StringBuilder(text.length());
    int done = 0;
    for (ReplaceRegion change : changes) {
      result.append(text, done, change.getOffset()).append(change.getText());
      done = change.getEndOffset();
    }
    return result.append(text, done, text.length()).toString();
  }
}
