package org.shopwright.language.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractRule;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.clauses.Clause;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.language.clauses.ValueKind;
import org.shopwright.language.shop.ShopPackage.Literals;

/** One place for a token in the grammar, with every rule call written out. */
public final class GrammarPosition {
  private final @Nullable String keyword;
  private final @Nullable AbstractRule terminal;
  private final RuleContext context;
  private final @Nullable Clause clause;
  private final ValueKind value;
  private final List<GrammarPosition> follow = new ArrayList<>();
  private final List<GrammarPosition> readOnlyFollow = Collections.unmodifiableList(follow);

  /** The rule, assignment and cross-reference that enclose a position. */
  record RuleContext(
      AbstractRule rule,
      EClass type,
      @Nullable EStructuralFeature feature,
      @Nullable EClass target,
      boolean inScenario) {
    RuleContext setting(@Nullable EStructuralFeature assigned, @Nullable EClass referred) {
      return new RuleContext(rule, type, assigned, referred, inScenario);
    }
  }

  /** The start and the end of the text have neither a keyword nor a terminal. */
  GrammarPosition(@Nullable String keyword, @Nullable AbstractRule terminal, RuleContext context) {
    this.keyword = keyword;
    this.terminal = terminal;
    this.context = context;
    clause = keyword == null ? null : ClauseTable.find(context.type(), keyword);
    value = ClauseTable.valueOf(context.feature());
  }

  /** The keyword or punctuation that stands here; null for names and values. */
  public @Nullable String keyword() {
    return keyword;
  }

  /** What is known of the keyword; null for names, values and most punctuation. */
  public @Nullable Clause clause() {
    return clause;
  }

  /** The keyword's line of help; empty for names, values and punctuation. */
  public String help() {
    Clause known = clause;
    return known == null ? "" : known.help();
  }

  /** The kind of value that the token is part of. */
  public ValueKind value() {
    return value;
  }

  /** The terminal rule of a name or value; null for a keyword. */
  @Nullable AbstractRule terminal() {
    return terminal;
  }

  /** The class of the model object that the token belongs to. */
  public EClass type() {
    return context.type();
  }

  /** The feature of that object which the token sets. */
  public @Nullable EStructuralFeature feature() {
    return context.feature();
  }

  /** The class that a name here refers to; null where it is no reference. */
  public @Nullable EClass target() {
    return context.target();
  }

  /** What may come next: names first, then from the innermost rule outwards. */
  public List<GrammarPosition> follow() {
    return readOnlyFollow;
  }

  public boolean belongsTo(EClass type) {
    return context.type() == type;
  }

  public boolean sets(EStructuralFeature feature) {
    return context.feature() == feature;
  }

  /** Whether the token gives an object of that class its name. */
  public boolean declares(EClass type) {
    return belongsTo(type) && sets(Literals.NAMED__NAME);
  }

  public boolean startsDeclaration() {
    Clause known = clause;
    return known != null && known.startsDeclaration();
  }

  /** Whether it lies in a scenario, from that keyword to its closing brace. */
  public boolean isInScenario() {
    return context.inScenario();
  }

  public boolean startsScenario() {
    return belongsTo(Literals.SCENARIO) && startsDeclaration();
  }

  public boolean endsScenario() {
    return belongsTo(Literals.SCENARIO) && is("}");
  }

  public boolean isName() {
    return terminal == TokenKind.WORD.terminal();
  }

  /** Whether the token is the number of an amount of time, with or without a unit attached. */
  public boolean isAmount() {
    return context.rule() == ShopGrammar.access().getAmountRule();
  }

  public boolean isUnit() {
    return context.rule() == ShopGrammar.access().getUnitRule();
  }

  boolean isDay() {
    return context.rule() == ShopGrammar.access().getDayRule();
  }

  public boolean is(String word) {
    return word.equals(keyword);
  }

  void precede(List<GrammarPosition> next) {
    next.stream().filter(position -> !follow.contains(position)).forEach(follow::add);
    follow.sort(Comparator.comparing(position -> !position.isName()));
  }
}
