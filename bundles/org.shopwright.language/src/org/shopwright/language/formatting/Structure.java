package org.shopwright.language.formatting;

import java.util.Set;
import org.shopwright.language.syntax.Slot;
import org.shopwright.language.syntax.Syntax;

/** Finds where declarations, and the entries between their braces, begin. */
public final class Structure {
  private static final Set<String> DECLARING =
      Set.of("shop", "calendar", "machine", "machines", "group", "routing", "job", "plan");
  private static final Set<String> OPENING_AN_ENTRY =
      Set.of(
          "start", "minimize", "solver", "limit", "seed", "allow", "closed", "changeover", "down");

  private final Syntax syntax;

  public Structure(Syntax syntax) {
    this.syntax = syntax;
  }

  public static boolean startsDeclaration(Slot slot) {
    String keyword = slot.keyword();
    return keyword != null
        && DECLARING.contains(keyword)
        && !(keyword.equals("calendar") && slot.type().equals("MachineList"));
  }

  public boolean startsDeclaration(int token) {
    Slot slot = syntax.slot(token);
    return slot != null && startsDeclaration(slot);
  }

  /** Tells whether a token begins a step, a plan line, a shift, a setting or the like. */
  public boolean startsEntry(int token) {
    Slot slot = syntax.slot(token);
    if (slot == null) {
      return false;
    }
    int previous = syntax.tokens().previous(token);
    String keyword = slot.keyword();
    return switch (slot.type()) {
      case "Step" ->
          slot.feature().equals("name")
              || "on".equals(keyword) && !sets(previous, "Step", "name") && !is(previous, "or");
      case "PlanLine" -> slot.feature().equals("job");
      case "DayRange" -> slot.feature().equals("first") && !is(previous, ",");
      case "GroupMember" -> is(previous, "{");
      default -> keyword != null && OPENING_AN_ENTRY.contains(keyword);
    };
  }

  /** Tells whether there is such a token and it was read as that keyword or punctuation. */
  public boolean is(int token, String keyword) {
    Slot slot = exists(token) ? syntax.slot(token) : null;
    return slot != null && keyword.equals(slot.keyword());
  }

  /** Tells whether there is such a token and it sets that feature of that class of the model. */
  public boolean sets(int token, String type, String feature) {
    Slot slot = exists(token) ? syntax.slot(token) : null;
    return slot != null && slot.feature().equals(feature) && slot.type().equals(type);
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
