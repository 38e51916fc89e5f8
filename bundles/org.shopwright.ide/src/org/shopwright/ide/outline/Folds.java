package org.shopwright.ide.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.shopwright.ide.data.Fold;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.Declaration;
import org.shopwright.language.shop.Scenario;
import org.shopwright.language.syntax.TokenKind;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Lines;

/** The declarations, comments and runs of comment lines that take several lines. */
public final class Folds {
  private Folds() {}

  public static List<Fold> of(Analysis analysis) {
    Lines lines = analysis.syntax().lines();
    List<Fold> folds = comments(analysis.syntax().tokens(), lines);
    for (Declaration declaration : analysis.model().getDeclarations()) {
      folds.add(new Fold(Spans.of(declaration), false));
      if (declaration instanceof Scenario scenario) {
        scenario.getDeclarations().forEach(inner -> folds.add(new Fold(Spans.of(inner), false)));
      }
    }
    return folds.stream()
        .filter(fold -> lines.line(fold.span().offset()) < lines.line(fold.span().end()))
        .sorted(Comparator.comparingInt(fold -> fold.span().offset()))
        .toList();
  }

  private static List<Fold> comments(Tokens tokens, Lines lines) {
    List<Fold> folds = new ArrayList<>();
    int token = 0;
    while (token < tokens.size()) {
      int first = token++;
      if (tokens.kind(first) == TokenKind.COMMENT) {
        while (tokens.startsLine(first) && continuesComment(tokens, lines, token)) {
          token++;
        }
        folds.add(new Fold(tokens.between(tokens.start(first), tokens.end(token - 1)), true));
      }
    }
    return folds;
  }

  private static boolean continuesComment(Tokens tokens, Lines lines, int token) {
    return token < tokens.size()
        && tokens.kind(token) == TokenKind.COMMENT
        && lines.line(tokens.start(token)) == lines.line(tokens.end(token - 1)) + 1;
  }
}
