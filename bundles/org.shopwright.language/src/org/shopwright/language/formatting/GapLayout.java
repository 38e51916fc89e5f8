package org.shopwright.language.formatting;

import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.clauses.Clause;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.GrammarPosition;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.TokenKind;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.report.TextWidth;

/**
 * Decides the gap before each token. It looks only at tokens and at line breaks that it keeps,
 * never at spaces, so formatting twice changes nothing more.
 */
final class GapLayout {
  static final int LINE_WIDTH = 100;
  private static final int INDENT = ShopFormatter.INDENT.length();
  private static final Set<EStructuralFeature> VALUES_IN_FIRST_COLUMN =
      Set.of(
          Literals.HOURS__FROM,
          Literals.CLOSURE__FROM,
          Literals.OPENING__FROM,
          Literals.STEP_LINE__STEP);

  private final Syntax syntax;
  private final Tokens tokens;
  private final BlockStructure structure;
  private final @Nullable Gap[] gaps;

  /** Where the current line ends so far, before any alignment. */
  private int lineWidth;

  private boolean inBlock;
  private boolean oneLine;
  private boolean inOneLineScenario;

  /** The indentation of the current declaration. */
  private int margin;

  private int entries;
  private int codeAfterComments;

  private GapLayout(Syntax syntax) {
    this.syntax = syntax;
    tokens = syntax.tokens();
    structure = new BlockStructure(syntax);
    gaps = new Gap[tokens.size() + 1];
  }

  /** Returns a gap for each token and one for the end; null where the text stays as it is. */
  static @Nullable Gap[] of(Syntax syntax) {
    GapLayout layout = new GapLayout(syntax);
    layout.layOutFile();
    return layout.gaps;
  }

  private void layOutFile() {
    boolean afterBroken = false;
    for (int from = 0; from < tokens.size(); ) {
      int to = endOfOneLineScenario(from);
      inOneLineScenario = to > from;
      to = inOneLineScenario ? to : structure.nextDeclaration(from);
      boolean broken = isBroken(from, to);
      if (!broken) {
        layOutDeclaration(from, to);
      }
      if (afterBroken) {
        gaps[from] = null;
      }
      afterBroken = broken;
      from = to;
    }
    gaps[tokens.size()] = afterBroken ? null : new Gap(Math.min(1, tokens.size()), 0);
  }

  private boolean isBroken(int from, int to) {
    for (int token = from; token < to; token++) {
      if (syntax.position(token) == null && !isComment(token)
          || syntax.isBrokenAt(tokens.start(token))
          || opensEmptyCalendar(token)) {
        return true;
      }
    }
    return false;
  }

  /**
   * An empty calendar below a machine parses as that machine's clause, so it is left unformatted.
   */
  private boolean opensEmptyCalendar(int token) {
    return structure.is(token, "calendar")
        && tokens.startsLine(token)
        && structure.is(token + 2, "{")
        && structure.is(tokens.next(token + 2), "}");
  }

  private void layOutDeclaration(int from, int to) {
    inBlock = false;
    margin = structure.isInScenario(from) ? INDENT : 0;
    oneLine = inOneLineScenario || staysOnOneLine(from, to);
    entries = 0;
    for (int token = from; token < to; token++) {
      Gap gap =
          token == 0 ? new Gap(0, 0) : isComment(token) ? beforeComment(token) : before(token);
      gap.putInColumn(inOneLineScenario ? Gap.NO_COLUMN : column(token));
      gaps[token] = gap;
      lineWidth =
          (gap.lineBreaks() > 0 ? 0 : lineWidth) + gap.spaces() + TextWidth.of(tokens.text(token));
      inBlock = structure.is(token, "{") || inBlock && !structure.is(token, "}");
    }
  }

  /** Where a scenario that fits its one line is followed by code; else the token itself. */
  private int endOfOneLineScenario(int from) {
    int width = tokens.text(from).length();
    for (int token = from + 1;
        structure.startsScenario(from) && !tokens.startsLine(token);
        token++) {
      width += spacesBefore(token) + TextWidth.of(tokens.text(token));
      if (width > LINE_WIDTH || isSeveralLines(token)) {
        break;
      }
      if (structure.endsScenario(token)) {
        return structure.nextDeclaration(token);
      }
    }
    return from;
  }

  /** A block that its writer put on one line stays there if it fits. */
  private boolean staysOnOneLine(int from, int to) {
    int width = margin;
    int open = -1;
    for (int token = from; token < to && width <= LINE_WIDTH; token++) {
      if (open >= 0 && (tokens.startsLine(token) || isSeveralLines(token))) {
        return false;
      }
      width += spacesBefore(token) + TextWidth.of(tokens.text(token));
      if (structure.is(token, "{")) {
        open = token;
      } else if (structure.is(token, "}")) {
        return width - 1 <= LINE_WIDTH;
      }
    }
    return false;
  }

  private Gap beforeComment(int token) {
    if (!tokens.startsLine(token)) {
      return new Gap(0, 1);
    }
    int next = nextCode(token);
    boolean outside = next == tokens.size() || structure.startsDeclaration(next);
    boolean inScenario = structure.isInScenario(next) || structure.endsScenario(next);
    return lineBreak(
        token, (inScenario ? INDENT : 0) + (outside || structure.endsScenario(next) ? 0 : INDENT));
  }

  private Gap before(int token) {
    boolean afterComment = isComment(token - 1);
    if (startsOwnLine(token)) {
      if (afterComment && !tokens.startsLine(token) && tokens.startsLine(token - 1)) {
        return new Gap(0, 1);
      }
      return lineBreak(token, margin + (inBlock && !structure.is(token, "}") ? INDENT : 0));
    }
    boolean mayWrap = mayWrapBefore(token) && !(inBlock && oneLine) && !inOneLineScenario;
    boolean wrapped = tokens.startsLine(token) && (afterComment || mayWrap);
    if (wrapped || mayWrap && lineWidth + widthToNextWrap(token) > LINE_WIDTH) {
      return new Gap(1, margin + continuationIndent(token));
    }
    return new Gap(0, spacesBefore(token));
  }

  private boolean startsOwnLine(int token) {
    if (inOneLineScenario) {
      return structure.startsScenario(token);
    }
    return structure.startsDeclaration(token)
        || structure.endsScenario(token)
        || !oneLine && (structure.startsEntry(token) || structure.is(token, "}"));
  }

  private boolean mayWrapBefore(int token) {
    return structure.mayWrap(token) || structure.is(token - 1, ",");
  }

  private int widthToNextWrap(int from) {
    int width = 0;
    int token = from;
    do {
      width += spacesBefore(token) + TextWidth.of(tokens.text(token));
      token++;
    } while (token < tokens.size()
        && !isComment(token)
        && !mayWrapBefore(token)
        && !startsOwnLine(token));
    return width;
  }

  private int continuationIndent(int token) {
    if (structure.is(token, "{")) {
      return 0;
    }
    boolean ranksAsEntry =
        structure.mayWrap(token)
            || structure.sets(token, Literals.GROUP_MEMBER__MEMBER)
            || structure.sets(token, Literals.CREW_SHIFT__SIZE);
    return inBlock && !ranksAsEntry ? 2 * INDENT : INDENT;
  }

  private int spacesBefore(int token) {
    if (isComment(token) || token > 0 && isComment(token - 1)) {
      return structure.is(token, ",") ? 0 : 1;
    }
    if (structure.is(token, ",")
        || structure.is(token, "-")
        || structure.is(token - 1, "-")
        || structure.is(token, "}") && structure.is(token - 1, "{")) {
      return 0;
    }
    boolean starts =
        structure.startsEntry(token)
            || structure.startsDeclaration(token) && structure.isInScenario(token);
    return starts && !structure.is(token - 1, "{") ? 2 : 1;
  }

  /** One empty line is kept, except just inside a brace. */
  private Gap lineBreak(int token, int indent) {
    boolean atBrace = structure.is(token - 1, "{") || structure.is(token, "}");
    return new Gap(!atBrace && followsEmptyLine(token) ? 2 : 1, indent);
  }

  /** The column in which a token is aligned. Steps, plan lines and one-line jobs have columns. */
  private int column(int token) {
    GrammarPosition position = syntax.position(token);
    if (position == null) {
      return Gap.NO_COLUMN;
    }
    if (oneLine) {
      boolean opensSteps =
          structure.is(token, "{")
              && (position.belongsTo(Literals.JOB_DECLARATION)
                  || position.belongsTo(Literals.ROUTING_DECLARATION));
      boolean startsStep = position.belongsTo(Literals.STEP) && structure.startsEntry(token);
      return opensSteps || startsStep ? ++entries : Gap.NO_COLUMN;
    }
    if (position.belongsTo(Literals.FACT_LINE) && isOfWholeJob(token)) {
      return position.sets(Literals.FACT_LINE__STATE) ? 1 : Gap.NO_COLUMN;
    }
    Clause clause = position.clause();
    if (clause != null) {
      return clause.column();
    }
    EStructuralFeature feature = position.feature();
    return feature != null && VALUES_IN_FIRST_COLUMN.contains(feature) ? 1 : Gap.NO_COLUMN;
  }

  /** Whether a token is the {@code done} of a line without a step, or the keyword after that. */
  private boolean isOfWholeJob(int token) {
    int state = structure.sets(token, Literals.FACT_LINE__STATE) ? token : tokens.previous(token);
    return structure.sets(state, Literals.FACT_LINE__STATE)
        && structure.sets(tokens.previous(state), Literals.STEP_LINE__JOB);
  }

  private boolean followsEmptyLine(int token) {
    return syntax.lines().line(tokens.start(token)) - syntax.lines().line(tokens.end(token - 1))
        > 1;
  }

  private boolean isSeveralLines(int token) {
    return syntax.lines().line(tokens.end(token)) > syntax.lines().line(tokens.start(token));
  }

  private boolean isComment(int token) {
    return tokens.kind(token) == TokenKind.COMMENT;
  }

  /** The next token that is not a comment. Cached, or a run of comments takes quadratic time. */
  private int nextCode(int comment) {
    if (codeAfterComments <= comment) {
      codeAfterComments = tokens.next(comment);
    }
    return codeAfterComments;
  }
}
