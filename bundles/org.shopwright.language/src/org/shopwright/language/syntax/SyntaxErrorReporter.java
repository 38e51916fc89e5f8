package org.shopwright.language.syntax;

import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.problems.Citation;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.Characters;
import org.shopwright.language.text.FindingList;
import org.shopwright.language.text.Lines;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/** Words a syntax error for each repair that the text needed. */
final class SyntaxErrorReporter {
  private static final int MOST_GIVEN = 100;
  private static final String STEP_OUTSIDE = "A step belongs in the braces of a job or routing.";

  private final Tokens tokens;
  private final Lines lines;
  private final FindingList findings;
  private final BitSet brokenLines = new BitSet();

  /** Lines whose repair was a guess. Further errors on them are dropped as follow-up errors. */
  private final BitSet echoLines = new BitSet();

  private int given;
  private boolean gaveUp;

  SyntaxErrorReporter(Tokens tokens, Lines lines, FindingList findings) {
    this.tokens = tokens;
    this.lines = lines;
    this.findings = findings;
  }

  BitSet brokenLines() {
    return brokenLines;
  }

  boolean hasEnough() {
    return given >= MOST_GIVEN;
  }

  boolean gaveUp() {
    return gaveUp;
  }

  void giveUp(int token) {
    findings.error(
        Code.TOO_MANY_PROBLEMS,
        tokens.span(token),
        "There are too many syntax errors to read on from here. If this is a spreadsheet or a"
            + " benchmark file, import it first.");
    gaveUp = true;
  }

  void explain(Repair repair, CommonMistakes mistakes) {
    Optional<CommonMistakes.Mistake> mistake =
        repair.kind() == Repair.RepairKind.MISSPELT ? Optional.empty() : mistakes.find();
    if (mistake.isPresent()) {
      give(mistake.get().code(), tokens.span(mistake.get().token()), mistake.get().message());
      return;
    }
    switch (repair.kind()) {
      case MISSPELT -> misspelt(repair.from(), repair.lastPosition());
      case UNQUOTED -> unquoted(repair.from());
      case EDIT -> edit(repair);
    }
  }

  /** Reports the faults that need no repair: a name without its quotes, or an unclosed comment. */
  void inspect(int token, @Nullable GrammarPosition position) {
    if (tokens.kind(token) == TokenKind.ODD_NAME && position != null && position.isName()) {
      // An option's word, such as per-piece, needs no quotes.
      if (!position.sets(Literals.USE__WORDS)
          || !Character.isLetterOrDigit(tokens.text(token).charAt(0))) {
        unquoted(token);
      }
    } else if (tokens.kind(token) == TokenKind.COMMENT && isUnclosed(tokens.text(token))) {
      Span opening = new Span(tokens.source(), tokens.start(token), 2);
      give(Code.SYNTAX, opening, "This comment is never closed. End it with `*/`.");
    }
  }

  private static boolean isUnclosed(String comment) {
    return comment.startsWith("/*") && comment.indexOf("*/", 2) < 0;
  }

  private void misspelt(int token, GrammarPosition position) {
    give(
        Code.MISSPELT_KEYWORD,
        tokens.span(token),
        "%s does not belong here. Did you mean `%s`?".formatted(cited(token), position.keyword()));
  }

  private void unquoted(int token) {
    String text = tokens.text(token);
    String quoted = Names.cited(Names.inQuotes(Names.unquote(text)));
    char first = text.charAt(0);
    if (Names.RESERVED.contains(text)) {
      String message = "`%s` is a reserved word. To use it as a name, quote it: %s.";
      give(Code.RESERVED_WORD, tokens.span(token), message.formatted(text, quoted));
    } else if (Characters.isDoubleQuote(first)) {
      give(Code.SYNTAX, tokens.span(token), "This name's closing quote is missing on its line.");
    } else {
      String rule =
          Characters.isSingleQuote(first)
              ? "Names take double quotes"
              : "A name without quotes has only letters, digits and `_`, and no digit first";
      give(Code.NEEDS_QUOTES, tokens.span(token), rule + ". Quote it: " + quoted + ".");
    }
  }

  private void edit(Repair repair) {
    GrammarPosition at = repair.path().position();
    int from = repair.from();
    int before = tokens.previous(from);
    boolean skips = repair.resume() > from;
    if (skips && tokens.text(from).startsWith("#")) {
      give(Code.SYNTAX, tokens.span(from), "A comment begins with `//`, not with `#`.");
    } else if (repair.path().token() == before && SyntaxHints.neededAfter(at).isPresent()) {
      boolean wrong = skips && !tokens.startsLine(from);
      needs(at, wrong ? from : before, wrong ? ", not " + cited(from) : "");
    } else if (skips) {
      skipped(repair);
    } else {
      missing(repair, before);
    }
  }

  private void needs(GrammarPosition keyword, int token, String found) {
    String needed = SyntaxHints.neededAfter(keyword).orElseThrow();
    String rule = keyword.is("for") ? " A step needs its time " + Citation.KNOWN + "." : "";
    give(
        Code.SYNTAX,
        tokens.span(token),
        "`%s` needs %s%s.%s".formatted(keyword.keyword(), needed, found, rule));
  }

  private void skipped(Repair repair) {
    GrammarPosition at = repair.path().position();
    int token = repair.from();
    Optional<GrammarPosition> unfinished =
        at.follow().stream()
            .filter(
                position ->
                    position.is(tokens.text(token))
                        && SyntaxHints.neededAfter(position).isPresent())
            .findFirst();
    if (unfinished.isPresent()) {
      needs(unfinished.get(), token, "");
    } else {
      stray(token, at);
    }
  }

  private void stray(int token, GrammarPosition at) {
    Set<EClass> types = GrammarGraph.SHOP.typesOf(tokens.text(token));
    Optional<String> home =
        types.size() == 1 && !types.contains(at.type()) && !startsDeclaration(token)
            ? SyntaxHints.homeOf(types.iterator().next())
            : Optional.empty();
    String advice = home.map(place -> "It belongs " + place + ".").orElse(formAt(at, token));
    if (at.isName()
        && types.isEmpty()
        && (tokens.kind(token) == TokenKind.WORD || tokens.kind(token) == TokenKind.NUMBER)
        && !tokens.startsLine(token)) {
      advice = "A name with a space needs quotes. " + advice;
    }
    give(Code.SYNTAX, tokens.span(token), cited(token) + " does not belong here. " + advice);
  }

  private void missing(Repair repair, int before) {
    GrammarPosition at = repair.path().position();
    GrammarPosition first = repair.positions().get(0);
    int next = repair.from();
    boolean beforeNext = before < 0 || !tokens.startsLine(next) && !tokens.is(next, "}");
    int brace = first.is("}") ? openBrace(repair.path(), first) : ParsePath.MISSING;
    if (brace != ParsePath.MISSING) {
      String where =
          next == tokens.size()
              ? "at the end"
              : "before %s on line %s".formatted(cited(next), lines.line(tokens.start(next)));
      give(Code.SYNTAX, tokens.span(brace), "This `{` is never closed. Add `}` " + where + ".");
    } else if (at.is("{") && at.belongsTo(Literals.CALENDAR_DECLARATION) && tokens.is(next, "}")) {
      give(
          Code.NO_WORKING_TIME,
          tokens.span(Math.max(0, tokens.previous(before))),
          "This calendar has no working time. Add a shift, such as `mon-fri 06:00-14:00`.");
    } else if (first.startsDeclaration() && next < tokens.size()) {
      String advice = tokens.is(next, "on") ? STEP_OUTSIDE : SyntaxHints.DECLARATIONS;
      give(Code.SYNTAX, tokens.span(next), cited(next) + " does not belong here. " + advice);
    } else if (first.is(",") && next < tokens.size()) {
      give(Code.SYNTAX, tokens.span(next), "A comma is missing before " + cited(next) + ".");
    } else {
      String what = first.keyword() == null || first.feature() != null ? kindOf(first) : null;
      int token = beforeNext ? next : before;
      give(
          Code.SYNTAX,
          tokens.span(token),
          "%s is missing %s %s. %s"
              .formatted(
                  what == null ? "`" + first.keyword() + "`" : what,
                  beforeNext ? "before" : "after",
                  cited(token),
                  first.is("each") ? "What follows `+` is the time per piece." : formOf(first)));
    }
  }

  private static String kindOf(GrammarPosition position) {
    if (position.isName()) {
      return "A name";
    }
    if (position.terminal() == TokenKind.CLOCK.terminal()) {
      return "A time of day";
    }
    return position.isDay() ? "A day" : position.isUnit() ? "A unit" : "A value";
  }

  private static String formOf(GrammarPosition position) {
    return SyntaxHints.formOf(position.type());
  }

  private String formAt(GrammarPosition at, int token) {
    boolean mayEnd = at.follow().contains(GrammarGraph.SHOP.end());
    if (mayEnd && tokens.is(token, "on")) {
      return STEP_OUTSIDE;
    }
    if (mayEnd && (tokens.startsLine(token) || at.is("}") || tokens.is(token, "}"))) {
      return tokens.is(token, "}") ? "No `{` is open." : SyntaxHints.DECLARATIONS;
    }
    return formOf(at.is("{") && at.follow().get(0).isName() ? at.follow().get(0) : at);
  }

  private boolean startsDeclaration(int token) {
    return GrammarGraph.SHOP.start().follow().stream()
        .anyMatch(position -> position.is(tokens.text(token)));
  }

  /** The brace that opens what a closing one in that position ends. */
  private static int openBrace(ParsePath last, GrammarPosition closing) {
    ParsePath path = last;
    while (path != null
        && !(path.position().is("{") && path.position().belongsTo(closing.type()))) {
      path = path.before();
    }
    return path == null ? ParsePath.MISSING : path.token();
  }

  /** A character that cannot be seen is named by its number. */
  private String cited(int token) {
    int first = tokens.text().codePointAt(tokens.start(token));
    boolean invisible =
        Character.isISOControl(first) || Character.getType(first) == Character.FORMAT;
    return invisible
        ? String.format(Locale.ROOT, "The character U+%04X", first)
        : Names.cited(tokens.text(token));
  }

  private void give(Code code, Span span, String message) {
    int line = lines.line(span.offset());
    boolean isEcho = code == Code.SYNTAX && brokenLines.get(line) || echoLines.get(line);
    if (!gaveUp && !isEcho) {
      brokenLines.set(line);
      echoLines.set(line, code == Code.SYNTAX || code == Code.MISSING_WITH);
      given++;
      findings.error(code, span, message);
    }
  }
}
