package org.shopwright.language.formatting;

import java.util.Set;
import org.shopwright.language.syntax.GrammarPosition;
import org.shopwright.language.syntax.Syntax;

/** Finds where declarations, and the entries between their braces, begin. */
public final class BlockStructure {
  private static final Set<String> DECLARING =
      Set.of("shop", "calendar", "machine", "machines", "group", "routing", "job", "plan");
  private static final Set<String> OPENING_AN_ENTRY =
      Set.of(
          "start", "minimize", "solver", "limit", "seed", "allow", "closed", "changeover", "down");

  private final Syntax syntax;

  public BlockStructure(Syntax syntax) {
    this.syntax = syntax;
  }

  public static boolean startsDeclaration(GrammarPosition position) {
    String keyword = position.keyword();
    return keyword != null
        && DECLARING.contains(keyword)
        && !(keyword.equals("calendar") && position.type().equals("MachineList"));
  }

  public boolean startsDeclaration(int token) {
    GrammarPosition position = syntax.position(token);
    return position != null && startsDeclaration(position);
  }

  /** Tells whether a token begins a step, a plan line, a shift, a setting or the like. */
  public boolean startsEntry(int token) {
    GrammarPosition position = syntax.position(token);
    if (position == null) {
      return false;
    }
    int previous = syntax.tokens().previous(token);
    String keyword = position.keyword();
    return switch (position.type()) {
      case "Step" ->
          position.feature().equals("name")
              || "on".equals(keyword) && !sets(previous, "Step", "name") && !is(previous, "or");
      case "PlanLine" -> position.feature().equals("job");
      case "DayRange" -> position.feature().equals("first") && !is(previous, ",");
      case "GroupMember" -> is(previous, "{");
      default -> keyword != null && OPENING_AN_ENTRY.contains(keyword);
    };
  }

  /** Tells whether there is such a token and it was read as that keyword or punctuation. */
  public boolean is(int token, String keyword) {
    GrammarPosition position = exists(token) ? syntax.position(token) : null;
    return position != null && keyword.equals(position.keyword());
  }

  /** Tells whether there is such a token and it sets that feature of that class of the model. */
  public boolean sets(int token, String type, String feature) {
    GrammarPosition position = exists(token) ? syntax.position(token) : null;
    return position != null && position.feature().equals(feature) && position.type().equals(type);
  }

  /** Returns the first token of the next declaration, or the number of tokens. */
  public int nextDeclaration(int token) {
    int next = token + 1;
    while (exists(next) && !startsDeclaration(next)) {
      next++;
    }
    return next;
  }

  private boolean exists(int token) {
    return token >= 0 && token < syntax.tokens().size();
  }
}
