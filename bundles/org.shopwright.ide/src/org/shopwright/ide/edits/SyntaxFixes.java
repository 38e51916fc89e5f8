package org.shopwright.ide.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Fix;
import org.shopwright.language.Analysis;
import org.shopwright.language.syntax.GrammarPosition;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.TokenKind;
import org.shopwright.language.syntax.Tokens;

/** Mends a syntax error where the text leaves no doubt about what was meant. */
final class SyntaxFixes {
  private final Analysis analysis;
  private final Syntax syntax;
  private final Tokens tokens;
  private final int token;
  private final List<Fix> fixes = new ArrayList<>();

  private SyntaxFixes(Analysis analysis, int token) {
    this.analysis = analysis;
    this.token = token;
    syntax = analysis.syntax();
    tokens = syntax.tokens();
  }

  /** Only those after which the text has fewer syntax errors. */
  static List<Fix> at(Analysis analysis, int offset) {
    Syntax syntax = analysis.syntax();
    int token = syntax.tokens().indexAt(offset);
    if (token == syntax.tokens().size()) {
      return List.of();
    }
    return new SyntaxFixes(analysis, token)
        .candidates().stream()
            .filter(
                fix ->
                    Syntax.of(Edit.apply(analysis.text(), fix.edits())).findings().size()
                        < syntax.findings().size())
            .toList();
  }

  private List<Fix> candidates() {
    String text = tokens.text(token);
    if (text.equals("{")) {
      closeBrace();
    } else if (text.startsWith("#")) {
      add("Begin the comment with //", new Edit(tokens.start(token), 1, "//"));
    } else if (tokens.kind(token) == TokenKind.CLOCK) {
      fixes.addAll(TimeFixes.ofClock(analysis, token));
    } else if (syntax.position(token) == null && text.matches("[^\\p{L}\\p{N}]")) {
      EditWriter writer = new EditWriter(syntax);
      writer.remove(tokens.span(token));
      boolean partsWords = tokens.start(token) == tokens.end(Math.max(0, token - 1));
      add(
          "Remove " + text,
          partsWords ? List.of(Edit.replace(tokens.span(token), "")) : writer.edits());
    }
    putKeywordFirst();
    insertKeyword(tokens.previous(token));
    insertKeyword(token);
    return fixes;
  }

  /** Where the parser had to assume the brace: after the block's last token, and its comment. */
  private void closeBrace() {
    int last =
        IntStream.range(token, tokens.size())
            .filter(at -> syntax.missingAfter(at).stream().anyMatch(missing -> missing.is("}")))
            .findFirst()
            .orElse(-1);
    if (last < 0) {
      return;
    }
    EditWriter writer = new EditWriter(syntax);
    if (IntStream.rangeClosed(token + 1, last).noneMatch(tokens::startsLine)) {
      writer.insert(tokens.end(last), " }");
    } else {
      while (!tokens.startsLine(last + 1) && tokens.kind(last + 1) == TokenKind.COMMENT) {
        last++;
      }
      writer.insert(tokens.end(last), "\n" + indentOf(token) + "}");
    }
    add("Add the missing }", writer.edits());
  }

  private String indentOf(int inLine) {
    int first = inLine;
    while (!tokens.startsLine(first)) {
      first--;
    }
    int start = tokens.start(first);
    while (start > 0 && " \t".indexOf(tokens.text().charAt(start - 1)) >= 0) {
      start--;
    }
    return tokens.text().substring(start, tokens.start(first));
  }

  /** {@code 2h left} becomes {@code left 2h}. */
  private void putKeywordFirst() {
    boolean isValue = List.of(TokenKind.NUMBER, TokenKind.DURATION).contains(tokens.kind(token));
    if (isValue && !tokens.startsLine(token + 1) && tokens.kind(token + 1) == TokenKind.WORD) {
      String swapped = tokens.text(token + 1) + " " + tokens.text(token);
      add(
          "Change to " + swapped,
          Edit.replace(tokens.between(tokens.start(token), tokens.end(token + 1)), swapped));
    }
  }

  /** One keyword or comma that the parser had to assume, next to tokens that it could use. */
  private void insertKeyword(int after) {
    List<GrammarPosition> missing = after < 0 ? List.of() : syntax.missingAfter(after);
    if (!fixes.isEmpty() || missing.size() != 1 || syntax.position(token) == null) {
      return;
    }
    GrammarPosition assumed = missing.get(0);
    if (List.of("on", "for", "step", "of", "to", "each", ",").stream().anyMatch(assumed::is)) {
      String word = Objects.requireNonNull(assumed.keyword());
      int next = tokens.next(after);
      add(
          "Insert " + (assumed.is(",") ? "a comma" : "`" + word + "`"),
          assumed.is(",") || assumed.is("each") || next == tokens.size()
              ? Edit.insert(tokens.end(after), assumed.is(",") ? word : " " + word)
              : Edit.insert(tokens.start(next), word + " "));
    }
  }

  private void add(String title, Edit edit) {
    add(title, List.of(edit));
  }

  private void add(String title, List<Edit> edits) {
    fixes.add(new Fix(title, edits));
  }
}
