package org.shopwright.language.clauses;

import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * One keyword in one place of the grammar, with all that validation, syntax errors, completion,
 * hover, colouring and the formatter know about it. Only this package's tables change it.
 */
public final class Clause {
  /** Stands for a keyword that the formatter aligns with nothing. */
  public static final int NO_COLUMN = 0;

  private enum Role {
    DECLARATION,
    CLAUSE,
    PART
  }

  private final Role role;
  private @Nullable EClass owner;
  private final String keyword;
  private final @Nullable EStructuralFeature feature;
  private @Nullable EStructuralFeature featureBefore;
  private String label;
  private ValueKind value = ValueKind.NONE;
  private String valueDescription = "";
  private String help = "";
  private Set<String> synonyms = Set.of();
  private boolean onceOnly;
  private boolean proposedOnce;
  private boolean endOfDay;
  private boolean ownLine;
  private boolean wraps;
  private int column = NO_COLUMN;

  private Clause(
      Role role, @Nullable EClass owner, String keyword, @Nullable EStructuralFeature feature) {
    this.role = role;
    this.owner = owner;
    this.keyword = keyword;
    this.feature = feature;
    label = keyword;
  }

  /** A keyword that begins a top-level declaration, such as {@code job}. */
  static Clause declaration(String keyword, EClass type) {
    return new Clause(Role.DECLARATION, type, keyword, null);
  }

  /** A keyword that begins an optional clause, such as {@code due}. Syntax errors list these. */
  static Clause clause(String keyword, EStructuralFeature feature) {
    return new Clause(Role.CLAUSE, feature.getEContainingClass(), keyword, feature);
  }

  /** A keyword or punctuation within a longer form, such as {@code of} in {@code makes 2 of R}. */
  static Clause part(String keyword, EStructuralFeature feature) {
    return new Clause(Role.PART, feature.getEContainingClass(), keyword, feature);
  }

  /** A keyword that is itself a value, such as a day or a unit. */
  static Clause word(String keyword) {
    return new Clause(Role.PART, null, keyword, null);
  }

  /** The class in whose rule it stands, where that has inherited the feature. */
  Clause in(EClass type) {
    owner = type;
    return this;
  }

  /** The value before it, which has no keyword of its own, is of the same kind. */
  Clause follows(EStructuralFeature other) {
    featureBefore = other;
    return this;
  }

  @Nullable EStructuralFeature featureBefore() {
    return featureBefore;
  }

  Clause takes(ValueKind kind) {
    return takes(kind, kind.description());
  }

  /** The description completes the error "`keyword` needs …". */
  Clause takes(String description) {
    return takes(ValueKind.OTHER, description);
  }

  Clause takes(ValueKind kind, String description) {
    value = kind;
    valueDescription = description;
    return this;
  }

  /** A second one in the same object is an error, and completion proposes none. */
  Clause once() {
    onceOnly = true;
    return proposedOnce();
  }

  /** A second one does no harm, but completion proposes none. */
  Clause proposedOnce() {
    proposedOnce = true;
    return this;
  }

  /** A date without a time of day means the end of that day, not its beginning. */
  Clause endOfDay() {
    endOfDay = true;
    return this;
  }

  /** The formatter gives it a line of its own between the braces. */
  Clause ownLine() {
    ownLine = true;
    return this;
  }

  /** The formatter may break a long line before it. */
  Clause wraps() {
    wraps = true;
    return this;
  }

  /** The formatter aligns it with this column, from 1, of the neighbouring lines. */
  Clause inColumn(int number) {
    column = number;
    return this;
  }

  /** Words that people write for it. They get "Did you mean", as a misspelling does. */
  Clause mistakenAs(String... words) {
    synonyms = Set.of(words);
    return this;
  }

  /** How a list of clauses shows it, where the keyword alone says too little. */
  Clause listedAs(String words) {
    label = words;
    return this;
  }

  /** One line for hover and completion. */
  Clause help(String line) {
    help = line;
    return this;
  }

  /** Empty for punctuation. */
  public String help() {
    return help;
  }

  public String keyword() {
    return keyword;
  }

  public String label() {
    return label;
  }

  /** The class in whose rule it stands; null for a word that is a value. */
  public @Nullable EClass owner() {
    return owner;
  }

  /** The feature that it sets; null for a declaration and for a word that is a value. */
  public @Nullable EStructuralFeature feature() {
    return feature;
  }

  public ValueKind value() {
    return value;
  }

  /** What must follow it, such as "a whole number"; empty if nothing must. */
  public String valueDescription() {
    return valueDescription;
  }

  public Set<String> synonyms() {
    return synonyms;
  }

  public boolean startsDeclaration() {
    return role == Role.DECLARATION;
  }

  boolean startsClause() {
    return role == Role.CLAUSE;
  }

  public boolean isOnceOnly() {
    return onceOnly;
  }

  public boolean isProposedOnce() {
    return proposedOnce;
  }

  public boolean isEndOfDay() {
    return endOfDay;
  }

  public boolean hasOwnLine() {
    return ownLine;
  }

  public boolean mayWrap() {
    return wraps;
  }

  public int column() {
    return column;
  }
}
