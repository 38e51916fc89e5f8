package org.shopwright.language.syntax;

import java.util.ArrayList;
import java.util.List;
import org.shopwright.language.text.Span;

/** Finds the scenarios whose syntax errors cannot have changed how the rest of the text is read. */
final class ScenarioSpans {
  private ScenarioSpans() {}

  /** Their braces pair up, and they share no broken line with anything else. */
  static List<Span> selfContained(Syntax syntax) {
    Tokens tokens = syntax.tokens();
    List<Span> spans = new ArrayList<>();
    int first = -1;
    int depth = 0;
    for (int token = 0; token < tokens.size(); token++) {
      GrammarPosition position = syntax.position(token);
      if (position != null && position.startsScenario()) {
        first = token;
        depth = 0;
      } else if (tokens.is(token, "{")) {
        depth++;
      } else if (tokens.is(token, "}") && --depth == 0 && first >= 0) {
        if (position != null
            && position.endsScenario()
            && isApart(syntax, tokens.previous(first), first)
            && isApart(syntax, token, tokens.next(token))) {
          // An error on the keyword is about what stands before it.
          spans.add(tokens.between(tokens.end(first), tokens.end(token)));
        }
        first = -1;
      }
    }
    return spans;
  }

  private static boolean isApart(Syntax syntax, int token, int next) {
    Tokens tokens = syntax.tokens();
    return token < 0
        || next == tokens.size()
        || syntax.lines().line(tokens.start(token)) < syntax.lines().line(tokens.start(next))
        || !syntax.isBrokenAt(tokens.start(token));
  }
}
