package org.shopwright.language.formatting;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.shopwright.language.clauses.Clause;
import org.shopwright.language.shop.ShopPackage;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.GrammarPosition;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.uses.OptionEntry;

/** Finds where declarations, and the entries between their braces, begin. */
public final class BlockStructure {

  private final Syntax syntax;
  private final Map<Integer, Boolean> optionStarts = new HashMap<>();

  public BlockStructure(Syntax syntax) {
    this.syntax = syntax;
  }

  public boolean startsDeclaration(int token) {
    GrammarPosition position = syntax.position(token);
    return position != null && position.startsDeclaration();
  }

  /** Tells whether there is such a token and it stands between a scenario's keyword and its end. */
  public boolean isInScenario(int token) {
    GrammarPosition position = exists(token) ? syntax.position(token) : null;
    return position != null
        && position.isInScenario()
        && !position.startsScenario()
        && !position.endsScenario();
  }

  public boolean startsScenario(int token) {
    GrammarPosition position = exists(token) ? syntax.position(token) : null;
    return position != null && position.startsScenario();
  }

  public boolean endsScenario(int token) {
    GrammarPosition position = exists(token) ? syntax.position(token) : null;
    return position != null && position.endsScenario();
  }

  /** Tells whether a token begins a step, a plan line, a shift, a setting or the like. */
  public boolean startsEntry(int token) {
    GrammarPosition position = syntax.position(token);
    if (position == null) {
      return false;
    }
    int previous = syntax.tokens().previous(token);
    Clause clause = position.clause();
    return switch (position.type().getClassifierID()) {
      case ShopPackage.STEP ->
          position.declares(Literals.STEP)
              || position.is("on") && !declares(previous, Literals.STEP) && !is(previous, "or");
      case ShopPackage.PLAN_LINE, ShopPackage.FACT_LINE -> position.sets(Literals.STEP_LINE__JOB);
      case ShopPackage.USE -> position.sets(Literals.USE__WORDS) && startsOption(token);
      case ShopPackage.DAY_RANGE -> position.sets(Literals.DAY_RANGE__FIRST) && !is(previous, ",");
      case ShopPackage.GROUP_MEMBER, ShopPackage.CREW_SHIFT -> is(previous, "{");
      default -> clause != null && clause.hasOwnLine();
    };
  }

  /** Tells whether there is such a token and it was read as that keyword or punctuation. */
  public boolean is(int token, String keyword) {
    GrammarPosition position = exists(token) ? syntax.position(token) : null;
    return position != null && keyword.equals(position.keyword());
  }

  /** Tells whether there is such a token and it sets that feature . */
  public boolean sets(int token, EStructuralFeature feature) {
    GrammarPosition position = exists(token) ? syntax.position(token) : null;
    return position != null && position.sets(feature);
  }

  /** Tells whether there is such a token and it gives an object of that class its name. */
  public boolean declares(int token, EClass type) {
    GrammarPosition position = exists(token) ? syntax.position(token) : null;
    return position != null && position.declares(type);
  }

  /** Tells whether there is such a token and a long line may break before it. */
  boolean mayWrap(int token) {
    GrammarPosition position = exists(token) ? syntax.position(token) : null;
    Clause clause = position == null ? null : position.clause();
    return clause != null && clause.mayWrap();
  }

  /** Returns the start of the next declaration, a scenario's end, or the number of tokens. */
  public int nextDeclaration(int token) {
    int next = token + 1;
    while (exists(next) && !startsDeclaration(next) && !endsScenario(next)) {
      next++;
    }
    return next;
  }

  private boolean startsOption(int word) {
    if (!optionStarts.containsKey(word)) {
      for (OptionEntry entry : OptionEntry.around(syntax, word)) {
        entry.words().forEach(token -> optionStarts.put(token, token == entry.first()));
      }
    }
    return optionStarts.get(word);
  }

  private boolean exists(int token) {
    return token >= 0 && token < syntax.tokens().size();
  }
}
