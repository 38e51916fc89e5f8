package org.shopwright.ide.completion;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.shopwright.language.clauses.Clause;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.language.formatting.BlockStructure;
import org.shopwright.language.scenarios.FoldedScenario;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.GrammarPosition;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.Tokens;

/** Narrows what the grammar allows at a place to what makes sense there. */
final class CompletionFilter {

  private static final Set<EClass> ENTRIES =
      Set.of(Literals.STEP, Literals.PLAN_LINE, Literals.FACT_LINE, Literals.SETUP_LINE);

  private final Syntax syntax;
  private final Tokens tokens;
  private final BlockStructure structure;
  private final CompletionSite site;
  private final int previous;

  CompletionFilter(Syntax syntax, CompletionSite site) {
    this.syntax = syntax;
    this.site = site;
    tokens = syntax.tokens();
    structure = new BlockStructure(syntax);
    previous = tokens.previous(site.token());
  }

  List<GrammarPosition> positions() {
    Set<Clause> given = given();
    return allowed().stream().filter(position -> makesSense(position, given)).toList();
  }

  /**
   * Parses the declaration again, only up to the caret: the half-typed word is an error, and would
   * change how earlier errors are repaired. A last word that can be a keyword is taken as one.
   */
  private List<GrammarPosition> allowed() {
    if (previous < 0) {
      return syntax.expectedAt(0);
    }
    int first = previous;
    while (first > 0 && !structure.startsDeclaration(first) && !opensCalendar(first)) {
      first--;
    }
    String around = structure.isInScenario(first) ? "scenario S {\n" : "";
    Syntax written =
        Syntax.of(around + tokens.text().substring(tokens.start(first), tokens.end(previous)));
    int start = tokens.start(first) - around.length();
    List<GrammarPosition> afterKeyword =
        written.expectedAt(tokens.start(previous) - start).stream()
            .filter(position -> tokens.text(previous).equals(position.keyword()))
            .flatMap(position -> position.follow().stream())
            .toList();
    List<GrammarPosition> all = written.expectedAt(tokens.end(previous) - start);
    List<GrammarPosition> narrowed = all.stream().filter(afterKeyword::contains).toList();
    return narrowed.isEmpty() ? all : narrowed;
  }

  /** Until it has a shift, a calendar below a machine reads as that machine's clause. */
  private boolean opensCalendar(int token) {
    return structure.is(token, "calendar") && syntax.lines().column(tokens.start(token)) == 1;
  }

  private boolean makesSense(GrammarPosition position, Set<Clause> given) {
    if (given.contains(position.clause()) || !suitsScenario(position)) {
      return false;
    }
    if (position.sets(Literals.HEADER__LATER_GOALS) && isRanked(position)) {
      return false;
    }
    if (position.belongsTo(Literals.STEP) && position.is("on")) {
      return !tokens.is(previous, "or");
    }
    if (position.is("capacity") && position.belongsTo(Literals.RESOURCE_LIST)) {
      return !tokens.is(previous, "}") && !isAboutPeople();
    }
    if (position.sets(Literals.STEP_LINE__JOB)) {
      return position.belongsTo(Literals.FACT_LINE) || tokens.is(previous, "{") || isPinned();
    }
    if (position.belongsTo(Literals.FACT_LINE) && position.keyword() != null) {
      return suitsProgress(position);
    }
    if (position.startsDeclaration()) {
      return previous < 0 || tokens.isAny(previous, List.of("{", "}")) || startsLine();
    }
    boolean isClauseBelowBlock = tokens.is(previous, "}") && startsLine();
    return !isClauseBelowBlock;
  }

  private static boolean suitsScenario(GrammarPosition position) {
    Clause clause = position.clause();
    boolean isSetting = clause != null && ClauseTable.clausesOf(Literals.HEADER).contains(clause);
    return !position.isInScenario()
        || !position.belongsTo(Literals.USE)
            && (!isSetting || FoldedScenario.mayChange(Objects.requireNonNull(clause)));
  }

  /** Tells whether a keyword goes with what the line of progress says so far. */
  private boolean suitsProgress(GrammarPosition position) {
    Set<String> said = new HashSet<>();
    for (int token = previous; token >= 0 && !structure.startsEntry(token); token--) {
      if (structure.is(token, tokens.text(token))) {
        said.add(tokens.text(token));
      }
    }
    return switch (String.valueOf(position.keyword())) {
      case "started", "stopped", "on", "at", "with" -> said.contains("step");
      case "until" -> !said.contains("started");
      case "made", "left" -> Collections.disjoint(said, Set.of("done", "made", "left"));
      default -> true;
    };
  }

  /** Tells whether the list of goals before the caret has this one. */
  private boolean isRanked(GrammarPosition goal) {
    for (int token = previous; token >= 0 && !tokens.is(token, "minimize"); token--) {
      if (tokens.text(token).equals(goal.keyword())) {
        return true;
      }
    }
    return false;
  }

  private boolean isAboutPeople() {
    int first = previous;
    while (first > 0 && !structure.startsDeclaration(first)) {
      first--;
    }
    return tokens.isAny(first, List.of("operator", "operators"));
  }

  /** Tells whether the plan line before the caret has its start. */
  private boolean isPinned() {
    for (int token = previous; token >= 0; token--) {
      if (structure.is(token, "at")) {
        return true;
      }
      if (structure.startsEntry(token)) {
        return false;
      }
    }
    return false;
  }

  private boolean startsLine() {
    return syntax.lines().line(tokens.start(previous))
        < syntax.lines().line(site.replaced().offset());
  }

  /** The clauses that are proposed once, and that the file, declaration or entry already has. */
  private Set<Clause> given() {
    Set<Clause> given = new HashSet<>();
    boolean inEntry = true;
    for (int token = previous; token >= 0 && !structure.startsDeclaration(token); token--) {
      note(given, token, inEntry);
      inEntry &= !structure.startsEntry(token);
    }
    inEntry = true;
    boolean typed = site.replaced().length() > 0;
    int after = typed ? site.token() + 1 : site.token();
    for (int token = after; token < tokens.size() && !structure.startsDeclaration(token); token++) {
      inEntry &= !structure.startsEntry(token);
      note(given, token, inEntry);
    }
    for (int token = 0; token < tokens.size(); token++) {
      GrammarPosition position = syntax.position(token);
      if (position != null
          && position.startsDeclaration()
          && !position.isInScenario()
          && !structure.isInScenario(previous)
          && !(typed && token == site.token())) {
        note(given, token, true);
      }
    }
    return given;
  }

  private void note(Set<Clause> given, int token, boolean inEntry) {
    GrammarPosition position = syntax.position(token);
    if (position == null) {
      return;
    }
    Clause clause = position.clause();
    boolean ofEntry = ENTRIES.contains(position.type());
    if (clause != null && clause.isProposedOnce() && (inEntry || !ofEntry)) {
      given.add(clause);
    } else if (position.is("{") && position.belongsTo(Literals.JOB_DECLARATION)) {
      // A job with steps of its own follows no routing.
      given.add(ClauseTable.find(Literals.JOB_DECLARATION, "makes"));
    }
  }
}
